blueprint:
  name: Displays follow the opening hours
  description: >-
    Turns displays on at opening time on the chosen days, and off at closing time on
    every day, so closing may be after midnight. If a display or Home Assistant was down
    at that time, it catches up.
  domain: automation
  input:
    players:
      name: Displays or walls
      selector:
        entity:
          multiple: true
          filter: { integration: nec_display, domain: media_player }
    opens:
      name: Opening time
      default: "08:00:00"
      selector:
        time:
    closes:
      name: Closing time
      default: "18:00:00"
      selector:
        time:
    days:
      name: Opening days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    source:
      name: Source
      description: Selected at opening time. Leave this empty to keep the last one.
      default: ""
      selector:
        text:

# Each display that comes back has a run of its own.
mode: parallel
max: 200

triggers:
  - trigger: time
    id: open
    at: !input opens
    weekday: !input days
  - trigger: time
    id: close
    at: !input closes
  - trigger: state
    id: back
    entity_id: !input players
    from: unavailable
    to: ["on", "off"]
  # A wall stays available while one of its tiles is down.
  - trigger: nec_display.problem_ended
    id: tile
    target:
      entity_id: !input players
    options:
      kinds: [not_answering]
  - trigger: homeassistant
    id: start
    event: start

variables:
  players: !input players
  opens: !input opens
  closes: !input closes
  days: !input days
  source: !input source
  # The last opening and the last closing time, as timestamps.
  opened: "{{ (today_at(opens) - timedelta(days=(today_at(opens) > now()) | int)).timestamp() }}"
  closed: "{{ (today_at(closes) - timedelta(days=(today_at(closes) > now()) | int)).timestamp() }}"
  is_open: >-
    {% set weekday = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][(opened | as_datetime | as_local).weekday()] %}
    {{ trigger.id == 'open' if trigger.id in ('open', 'close') else opened > closed and weekday in days }}
  # Whether that time has yet to be acted on. If so, the displays are set as they would have been.
  is_due: >-
    {% set time = opened if is_open else closed %}
    {% if trigger.id == 'back' %} {{ trigger.from_state.last_changed.timestamp() < time }}
    {% elif trigger.id == 'tile' %} {{ as_timestamp(trigger.since) < time }}
    {% elif trigger.id == 'start' %} {{ as_timestamp(this.attributes.last_triggered, time) < time }}
    {% else %} true
    {% endif %}

conditions: "{{ is_due or is_open }}"

actions:
  - alias: After a restart, give the displays a moment to answer
    if: "{{ trigger.id == 'start' }}"
    then:
      - wait_template: "{{ [players] | flatten | select('is_state', 'unavailable') | list == [] }}"
        timeout: { seconds: 60 }
  - variables:
      # Within opening hours, one that comes back dark is turned on in any case.
      displays: >-
        {% set chosen = [players] | flatten %}
        {% set tiles = trigger.problems | default([]) | map(attribute='entity_id') | reject('in', chosen) %}
        {{ ([trigger.entity_id] if trigger.id == 'back' else tiles if trigger.id == 'tile' else chosen)
           | select | select('is_state', ['on', 'off'] if is_due else 'off') | list }}
  - if: "{{ not is_open }}"
    then:
      - action: media_player.turn_off
        target:
          entity_id: "{{ displays }}"
    else:
      # Side by side, so that a display that does not wake holds up nothing.
      - parallel:
          - action: media_player.turn_on
            target:
              entity_id: "{{ displays }}"
          - if: "{{ source != '' }}"
            then:
              - action: media_player.select_source
                target:
                  entity_id: >-
                    {{ states.media_player | selectattr('entity_id', 'in', displays)
                       | selectattr('attributes.source_list', 'defined')
                       | map(attribute='entity_id') | list }}
                data:
                  source: !input source
