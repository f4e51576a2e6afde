blueprint:
  name: Turn a display off when there is no signal
  description: >-
    Turns the display off once its signal has been missing for a while. It can first try
    another source.
  domain: automation
  input:
    player:
      name: Display
      selector:
        entity:
          filter: { integration: nec_display, domain: media_player }
    signal:
      name: Signal sensor
      selector:
        entity:
          filter: { integration: nec_display, domain: binary_sensor }
    wait:
      name: Time without a signal
      default: { minutes: 10 }
      selector:
        duration:
    fallback:
      name: Fallback source
      description: >-
        Such as HDMI 2. If this has a signal, the display stays on it. If not, the display
        goes back to its source, and then off.
      default: ""
      selector:
        text:

max_exceeded: silent

triggers:
  - trigger: state
    entity_id: !input signal
    to: "off"
    for: !input wait

variables:
  player: !input player
  signal: !input signal
  fallback: !input fallback
  usual: "{{ state_attr(player, 'source') }}"

actions:
  - if: "{{ fallback != '' and usual is not none and fallback | string != usual | string }}"
    then:
      - action: media_player.select_source
        target:
          entity_id: !input player
        data:
          source: !input fallback
        continue_on_error: true
      - wait_template: "{{ is_state(signal, 'on') }}"
        timeout: { seconds: 60 }
      - if: "{{ wait.completed }}"
        then:
          - stop: There is a picture again
      - action: media_player.select_source
        target:
          entity_id: !input player
        data:
          source: "{{ usual }}"
        continue_on_error: true
  - action: media_player.turn_off
    target:
      entity_id: !input player
