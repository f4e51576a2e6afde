problem_started: &problem
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    kinds:
      selector:
        select:
          translation_key: problem_kind
          multiple: true
          mode: list
          options:
            - not_answering
            - missing_tile
            - hardware_fault
            - too_hot
            - no_signal
            - out_of_place
            - other_input
            - changed_settings
            - wrong_clock
            - log_filling

problem_ended: *problem
