rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: >-
      Each value has a rate of its own, and polling leaves half of the wire free.
  brands:
    status: done
    comment: >-
      The icon ships in brand/.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency:
    status: done
    comment: >-
      The protocol library is embedded; serialx comes with the usb integration.
  docs-actions: done
  docs-conditions: done
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: >-
      A display in ECO standby is off the network, and one dead tile must not hold up
      a wall. So set-up builds entities from stored capabilities; they are unavailable
      until their display answers, and recover by themselves.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: >-
      The project has no public address yet. scripts/set-repository fills it in.
  log-when-unavailable: done
  parallel-updates:
    status: done
    comment: >-
      Unlimited, because the link orders and merges commands itself.
  reauthentication-flow:
    status: exempt
    comment: >-
      The protocols have no authentication.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info: done
  discovery: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: >-
      A display does not announce itself on a chain, and the user chooses which to
      add. Reconfiguring and Auto ID add displays; entities appear as they are
      learned.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: >-
      Silence does not prove that a display is gone, so the user deletes it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: >-
      It makes no HTTP requests.
  strict-typing: done
