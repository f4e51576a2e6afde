blueprint:
  name: Show another source for a while
  description: >-
    Switches a display to a source, such as the doorbell's camera, and then back. If
    somebody chooses another source meanwhile, that stays.
  domain: automation
  input:
    when:
      name: When
      description: If this happens again meanwhile, the time starts over.
      selector:
        trigger:
    player:
      name: Display or wall
      selector:
        entity:
          filter: { integration: nec_display, domain: media_player }
    source:
      name: Source
      description: Such as HDMI 2.
      selector:
        text:
    duration:
      name: For how long
      default: { seconds: 30 }
      selector:
        duration:
    turn_on:
      name: Also if the display is off
      description: It is then turned on, and afterwards off, also if it was in power save.
      default: false
      selector:
        boolean:

# A second run would take the doorbell's source for the one to go back to.
mode: single
max_exceeded: silent

triggers: !input when

variables:
  player: !input player
  turn_on: !input turn_on
  was_off: "{{ is_state(player, 'off') }}"
  # Unlike the player, a display's Input keeps its state while it is off.
  last_input: >-
    {{ device_entities(device_id(player) or '') | select('match', 'select')
       | select('is_state_attr', 'options', state_attr(player, 'source_list'))
       | map('states') | reject('in', ('unknown', 'unavailable')) | first | default('') }}

conditions: "{{ is_state(player, 'on') or (was_off and turn_on) }}"

actions:
  - if: "{{ was_off }}"
    then:
      - action: media_player.turn_on
        target:
          entity_id: !input player
  - alias: A wall tells its source only once it has started
    wait_template: "{{ last_input != '' or not was_off or state_attr(player, 'source') }}"
    timeout: { seconds: 60 }
  - variables:
      usual: "{{ last_input or state_attr(player, 'source') }}"
  - action: media_player.select_source
    target:
      entity_id: !input player
    data:
      source: !input source
    continue_on_error: true
  - wait_template: "{{ state_attr(player, 'source') and not state_attr(player, 'activity') }}"
    timeout: { seconds: 60 }
  - variables:
      shown: "{{ state_attr(player, 'source') }}"
  - repeat:
      sequence:
        - wait_for_trigger: !input when
          timeout: !input duration
      until: "{{ not wait.completed }}"
  - alias: Nobody has chosen another source. A display that is off has none
    condition: template
    value_template: "{{ state_attr(player, 'source') | string in (shown | string, 'None') }}"
  - if: "{{ usual is not none }}"
    then:
      - action: media_player.select_source
        target:
          entity_id: !input player
        data:
          source: "{{ usual }}"
        continue_on_error: true
  - if: "{{ was_off }}"
    then:
      - action: media_player.turn_off
        target:
          entity_id: !input player
