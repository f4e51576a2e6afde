/** A grid of screens. A small tile drops its name, and then its input. */

import { css } from "lit";

export const tileStyles = css`
  .wall {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 3px;
    width: 100%;
    /* A tall wall gets narrower, not higher than this. */
    max-width: calc(480px * 16 / 9 * var(--columns) / var(--rows));
    margin: 0 auto;
    padding: 4px;
    border-radius: 10px;
    background: #0e1013;
  }
  .tile {
    position: relative;
    width: 100%;
    min-height: 32px;
    border-radius: 5px;
    background: #2a2e35;
    color: #fff;
    aspect-ratio: 16 / 9;
  }
  .tile:focus-visible {
    z-index: 1;
    outline: 3px solid #ffd54f;
    outline-offset: 0;
  }
  .face {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    padding: 0 5px;
    line-height: 1.2;
    container-type: size;
  }
  .face > * {
    max-width: 100%;
  }
  .reading {
    --icon: 1em;
    display: flex;
    align-items: center;
    gap: 2px;
    font-size: clamp(11px, min(34cqh, 26cqw), 32px);
    font-weight: 500;
  }
  .reading .spinner {
    width: 0.8em;
    height: 0.8em;
  }
  .name,
  .showing {
    font-size: clamp(11px, 13cqh, 14px);
  }
  @container (max-height: 54px) {
    .name {
      display: none;
    }
  }
  @container (max-width: 36px) {
    .showing,
    .icon ~ * {
      display: none;
    }
  }
`;
