/** What all elements share. Colours come from the theme. */

import { css } from "lit";

export const styles = css`
  :host {
    display: block;
    --accent: var(--primary-color, #009ac7);
    --text: var(--primary-text-color, #212121);
    --faint: var(--secondary-text-color, #5e5e5e);
    --paper: var(--card-background-color, #fff);
    --line: var(--divider-color, #0002);
    --well: color-mix(in srgb, var(--text) 6%, transparent);
    --tint: color-mix(in srgb, var(--accent) 16%, transparent);
    /* Mixed with the text's colour, so that they are legible on any theme. */
    --link: color-mix(in srgb, var(--accent) 65%, var(--text));
    --bad: color-mix(in srgb, var(--error-color, #db4437) 75%, var(--text));
    --warn: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--text));
    --good: color-mix(in srgb, var(--success-color, #43a047) 70%, var(--text));
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--link);
    outline-offset: 2px;
  }
  ha-card,
  .stack {
    display: flex;
    flex-direction: column;
    gap: 12px;
  }
  ha-card {
    height: 100%;
    padding: 12px 16px 16px;
    container-type: inline-size;
  }
  h2,
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 16px;
    font-weight: 500;
    line-height: 22px;
  }
  header,
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .end {
    justify-content: flex-end;
  }
  b {
    font-weight: 500;
  }
  a {
    color: inherit;
  }
  nec-age {
    white-space: nowrap;
  }
  .faint {
    color: var(--faint);
    font-size: 13px;
  }
  .clip {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .icon {
    flex: none;
    width: var(--icon, 20px);
    height: var(--icon, 20px);
    fill: currentColor;
    vertical-align: middle;
  }
  button,
  input,
  select {
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  .round,
  .pill {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 40px;
    min-height: 40px;
    border-radius: 20px;
    transition: background-color 0.15s;
  }
  .pill {
    max-width: 100%;
    padding: 0 14px;
    background: var(--tint);
    color: var(--link);
    font-weight: 500;
  }
  .pill.quiet {
    background: none;
  }
  .pill.main {
    background: var(--link);
    color: var(--paper);
  }
  .round[aria-pressed="true"] {
    background: var(--tint);
    color: var(--link);
  }
  @media (hover: hover) {
    :is(.round, .pill):enabled:hover {
      box-shadow: inset 0 0 0 40px var(--well);
    }
  }
  select,
  input[type="text"],
  .search input {
    min-width: 0;
    height: 40px;
    padding: 0 10px;
    border: 0;
    border-radius: 12px;
    background: var(--well);
    text-overflow: ellipsis;
  }
  select {
    padding-right: 32px;
    background:
      linear-gradient(45deg, transparent 50%, var(--faint) 0) right 19px center / 5px
        5px no-repeat,
      linear-gradient(-45deg, transparent 50%, var(--faint) 0) right 14px center / 5px
        5px no-repeat,
      var(--well);
    appearance: none;
    cursor: pointer;
  }
  .search {
    position: relative;
  }
  .search input {
    width: 100%;
    padding-inline-start: 38px;
  }
  .search .icon {
    position: absolute;
    inset-inline-start: 12px;
    top: 10px;
    color: var(--faint);
  }
  ::placeholder {
    color: var(--faint);
  }
  option,
  optgroup {
    background: var(--paper);
  }
  input[type="checkbox"] {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 3px;
    accent-color: var(--link);
  }
  label.field {
    display: grid;
    gap: 4px;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 40px;
    padding: 0 0 0 12px;
    border-radius: 12px;
    background: color-mix(in srgb, currentColor 10%, transparent);
    color: var(--link);
  }
  .notice > span {
    flex: 1;
    padding: 8px 12px 8px 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .bad {
    color: var(--bad);
  }
  .kept,
  .differs {
    color: var(--warn);
  }
  .good {
    color: var(--good);
  }
  .empty {
    display: grid;
    justify-items: center;
    gap: 12px;
    padding: 20px 0 12px;
    color: var(--faint);
    text-align: center;
  }
  .empty > .icon {
    --icon: 56px;
    color: var(--accent);
  }
  .spinner {
    display: inline-block;
    flex: none;
    width: 16px;
    height: 16px;
    border: 2px solid;
    border-right-color: transparent;
    border-radius: 50%;
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    .spinner {
      animation-duration: 4s;
    }
  }
`;

export const tableStyles = css`
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    padding: 8px;
    border-bottom: 1px solid var(--line);
    font-weight: inherit;
    text-align: start;
  }
  thead th {
    color: var(--faint);
    font-size: 13px;
    font-weight: 500;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--tint);
    appearance: none;
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: var(--accent);
    transition: width 0.3s;
  }
  ::-moz-progress-bar {
    background: var(--accent);
  }
`;
