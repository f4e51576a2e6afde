has_problem:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    kinds:
      required: true
      default: []
      selector:
        select:
          translation_key: problem_kind
          multiple: true
          mode: list
          # The editor draws these before their translations arrive.
          options:
            - { value: not_answering, label: Not answering }
            - { value: missing_tile, label: Missing tile }
            - { value: hardware_fault, label: Hardware fault }
            - { value: too_hot, label: Too hot }
            - { value: no_signal, label: No signal }
            - { value: out_of_place, label: Out of place }
            - { value: other_input, label: On another input }
            - { value: changed_settings, label: Changed settings }
            - { value: wrong_clock, label: Wrong clock }
            - { value: log_filling, label: Log filling up }
