get_parameter:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    opcode:
      required: true
      example: 00-10
      selector:
        text:

set_parameter:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    opcode:
      required: true
      example: 00-10
      selector:
        text:
    value:
      required: true
      selector:
        number:
          min: 0
          max: 65535
          mode: box
    confirm:
      selector:
        boolean:

get_tv_channel:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_tv_channel:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    major:
      required: true
      selector:
        number:
          min: 0
          max: 4294967295
          mode: box
    minor:
      default: 0
      selector:
        number:
          min: 0
          max: 65535
          mode: box

get_schedules:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_schedule:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    slot:
      required: true
      selector:
        number:
          min: 1
          max: 30
          mode: box
    on_time:
      selector:
        time:
    off_time:
      selector:
        time:
    reboot_time:
      selector:
        time:
    days:
      selector:
        select:
          translation_key: weekday
          multiple: true
          options:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
    repeat:
      selector:
        select:
          translation_key: repeat
          options:
            - once
            - daily
            - weekly
            - weekdays
            - weekends
            - holidays
            - date
    date:
      selector:
        date:
    source:
      example: HDMI 2
      selector:
        text:
    picture_mode:
      selector:
        select:
          translation_key: picture_mode
          options:
            - srgb
            - high_bright
            - standard
            - cinema
            - isf_day
            - isf_night
            - custom_1
            - custom_2
            - ambient_1
            - ambient_2
            - sve_1
            - sve_2
            - sve_3
            - sve_4
            - sve_5
            - dynamic
            - energy_saving
            - game
            - hdr_dynamic
            - hdr_video
            - retail
            - conferencing
            - transportation
            - native
    enabled:
      default: true
      selector:
        boolean:

enable_schedule:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    slot:
      required: true
      selector:
        number:
          min: 1
          max: 30
          mode: box
    enabled:
      default: true
      selector:
        boolean:

clear_schedule:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    slot:
      required: true
      selector:
        number:
          min: 1
          max: 30
          mode: box

get_holidays:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_holiday:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    slot:
      required: true
      selector:
        number:
          min: 1
          max: 50
          mode: box
    date:
      selector:
        date:
    end_date:
      selector:
        date:
    month:
      selector:
        number:
          min: 1
          max: 12
          mode: box
    week:
      selector:
        number:
          min: 1
          max: 5
          mode: box
    weekday:
      selector:
        select:
          translation_key: weekday
          options:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun

set_weekend:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    days:
      required: true
      selector:
        select:
          translation_key: weekday
          multiple: true
          options:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun

get_clock:
  target:
    entity:
      integration: nec_display
      domain: media_player

get_daylight_saving:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_daylight_saving:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    enabled:
      selector:
        boolean:
    start_month:
      selector:
        number:
          min: 1
          max: 12
          mode: box
    start_week:
      selector:
        number:
          min: 1
          max: 5
          mode: box
    start_weekday:
      selector:
        select:
          translation_key: weekday
          options:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
    start_time:
      selector:
        time:
    end_month:
      selector:
        number:
          min: 1
          max: 12
          mode: box
    end_week:
      selector:
        number:
          min: 1
          max: 5
          mode: box
    end_weekday:
      selector:
        select:
          translation_key: weekday
          options:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
    end_time:
      selector:
        time:
    shift:
      selector:
        number:
          min: -60
          max: 60
          mode: box
          step: 30
          unit_of_measurement: min

set_input_name:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    source:
      example: HDMI 2
      selector:
        text:
    name:
      required: true
      example: Apple TV
      selector:
        text:

reset_input_name:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    source:
      example: HDMI 2
      selector:
        text:

get_asset_data:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_asset_data:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    text:
      required: true
      selector:
        text:

get_proof_of_play:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    mode:
      selector:
        select:
          translation_key: proof_of_play
          options:
            - current
            - status
            - range
            - all
    first:
      selector:
        number:
          min: 1
          max: 65535
          mode: box
    last:
      selector:
        number:
          min: 1
          max: 65535
          mode: box

clear_proof_of_play:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    confirm:
      required: true
      default: false
      selector:
        boolean:

set_security_lock:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    mode:
      required: true
      selector:
        select:
          translation_key: security_mode
          options:
            - 'off'
            - start_up_lock
            - control_lock
            - both
    pin:
      required: true
      selector:
        text:
          type: password
    confirm:
      required: true
      default: false
      selector:
        boolean:

get_security_enable:
  target:
    entity:
      integration: nec_display
      domain: media_player

set_security_enable:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    mode:
      required: true
      selector:
        select:
          translation_key: security_mode
          options:
            - 'off'
            - start_up_lock
            - control_lock
            - both
    pin:
      required: true
      selector:
        text:
          type: password
    confirm:
      required: true
      default: false
      selector:
        boolean:

set_emergency_contents:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    playing:
      required: true
      default: false
      selector:
        boolean:
    confirm:
      selector:
        boolean:

run_auto_id:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    confirm:
      required: true
      default: false
      selector:
        boolean:

reset_auto_id:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    confirm:
      required: true
      default: false
      selector:
        boolean:

auto_tile_matrix:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    operation:
      required: true
      default: read
      selector:
        select:
          translation_key: operation
          options:
            - read
            - write
            - start
            - reset
    columns:
      selector:
        number:
          min: 1
          max: 10
          mode: box
    rows:
      selector:
        number:
          min: 1
          max: 10
          mode: box
    per_input:
      selector:
        boolean:
    displayport_version:
      selector:
        select:
          options:
            - 1.1a
            - '1.2'
    confirm:
      selector:
        boolean:

copy_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    operation:
      required: true
      default: read
      selector:
        select:
          translation_key: operation
          options:
            - read
            - write
            - start
    groups:
      selector:
        select:
          translation_key: copy_groups
          multiple: true
          options:
            - all_inputs
            - picture
            - adjust
            - audio
            - schedule
            - multi_picture
            - osd
            - multi_display
            - protection
            - external_control
            - advanced_1
            - advanced_2
            - http
            - target_input
            - input
            - slot
            - network
            - system
    mask:
      example: 0C000000
      selector:
        text:
    confirm:
      selector:
        boolean:

configure_video_wall:
  fields:
    columns:
      required: true
      selector:
        number:
          min: 1
          max: 10
          mode: box
    rows:
      required: true
      selector:
        number:
          min: 1
          max: 10
          mode: box
    displays:
      required: true
      selector:
        entity:
          multiple: true
          reorder: true
          filter:
            integration: nec_display
            domain: media_player
    compensation:
      selector:
        boolean:
    name:
      example: Lobby wall
      selector:
        text:

take_apart_video_wall:
  target:
    entity:
      integration: nec_display
      domain: media_player

get_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    settings:
      example: "[menu_language, backlight]"
      selector:
        text:
          multiple: true

set_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    settings:
      required: true
      example: "{menu_language: german, backlight: 40}"
      selector:
        object:
    confirm:
      selector:
        boolean:

back_up_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    name:
      required: true
      example: Calibrated
      selector:
        text:
    replace:
      default: true
      selector:
        boolean:

pin_backup:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    name:
      required: true
      example: Calibrated
      selector:
        text:

unpin_backup:
  target:
    entity:
      integration: nec_display
      domain: media_player

compare_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    name:
      example: Calibrated
      selector:
        text:
    display:
      selector:
        entity:
          filter:
            integration: nec_display
            domain: media_player
    settings:
      selector:
        object:

restore_settings:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    name:
      example: Calibrated
      selector:
        text:
    settings:
      selector:
        object:
    only:
      example: "[backlight, contrast]"
      selector:
        text:
          multiple: true
    include:
      selector:
        select:
          multiple: true
          translation_key: include
          options: [place, panel, slot_power, locks, address, link]
    confirm:
      required: true
      selector:
        boolean:

list_backups: {}

get_backup:
  fields:
    name:
      required: true
      example: Calibrated
      selector:
        text:

import_backup:
  fields:
    display:
      required: true
      selector:
        entity:
          filter:
            integration: nec_display
            domain: media_player
    name:
      required: true
      example: Calibrated
      selector:
        text:
    settings:
      required: true
      selector:
        object:
    replace:
      default: true
      selector:
        boolean:

delete_backup:
  fields:
    name:
      required: true
      example: Calibrated
      selector:
        text:

save_wall_match:
  target:
    entity:
      integration: nec_display
      domain: media_player

clear_wall_match:
  target:
    entity:
      integration: nec_display
      domain: media_player

put_tiles_in_place:
  target:
    entity:
      integration: nec_display
      domain: media_player

show_wall_pattern:
  target:
    entity:
      integration: nec_display
      domain: media_player
  fields:
    color:
      required: true
      selector:
        select:
          translation_key: pattern
          options: [white, grey, "off"]
