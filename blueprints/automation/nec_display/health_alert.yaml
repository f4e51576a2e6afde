blueprint:
  name: Alert when a display has a problem
  description: >-
    Runs your actions once for each problem, such as an outage, a fault, overheating or a
    lost signal. They can use its sentence as `{{ message }}` where Markdown is read, and
    as `{{ plain_message }}` elsewhere. With no sensor chosen, it covers all displays.
  domain: automation
  input:
    diagnoses:
      name: Only these displays or walls
      description: Choose their Self-diagnosis or Tile problem sensors.
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: nec_display, device_class: problem }
    temperatures:
      name: Temperature sensors
      description: Their displays are covered too, and the limit below applies to them.
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: nec_display, device_class: temperature }
    limit:
      name: Temperature limit
      description: >-
        In the unit that the sensors show. This is an early warning: the limit in the
        integration's options applies in any case. At 250 there is no early warning.
      default: 250
      selector:
        number: { min: 0, max: 250, mode: box }
    alert:
      name: Actions
      default:
        - action: persistent_notification.create
          data:
            message: "{{ message }}"
      selector:
        action:

mode: parallel
max: 100

triggers:
  - trigger: nec_display.problem_started
    id: fault
  - trigger: numeric_state
    id: heat
    entity_id: !input temperatures
    above: !input limit

variables:
  temperatures: !input temperatures
  diagnoses: !input diagnoses
  limit: !input limit
  sensors: "{{ [temperatures] | flatten }}"
  plain_message: >-
    {% if trigger.id == 'heat' %}
    {{ trigger.to_state.name }} is at {{ trigger.to_state.state }}
    {{ trigger.to_state.attributes.unit_of_measurement }}.
    {% else %} {{ trigger.message | default('This is a test of the display alert.') }}
    {% endif %}
  # A name holds the model that the display reports.
  message: >-
    {{ plain_message | regex_replace('([\\\\`*_\\[\\]()<>!#|~&:@])', '\\\\\\1') }}

conditions:
  - alias: The display is among those chosen, and its heat is told once
    condition: template
    value_template: >-
      {% if trigger.id == 'heat' %}
      {% set own = device_entities(device_id(trigger.entity_id) or '') %}
      {% set hot = sensors | select('in', own) | map('states') | map('float', -1000) | select('>', limit) | list %}
      {% set kinds = own | map('state_attr', 'problems') | select | sum(start=[]) | map(attribute='kind') %}
      {#- Not at each power-on or reload, and not for a display's second sensor. #}
      {{ trigger.from_state is not none and is_number(trigger.from_state.state)
         and hot | count == 1 and 'too_hot' not in kinds }}
      {% else %}
      {% set chosen = [sensors, diagnoses] | flatten | map('device_id') | list %}
      {% set affected = trigger.problems | map(attribute='entity_id') | list + trigger.walls %}
      {{ not chosen or affected | select | map('device_id') | select('in', chosen) | list | count > 0 }}
      {% endif %}

actions: !input alert
