the same text: &elm
  address: 12 Elm Lane
  text: 12 Elm Lane
  result: true

written another way:
  in capitals: { <<: *elm, text: 12 ELM LANE }
  with a short form: { <<: *elm, text: 12 Elm Ln. }
  inside a sentence: { <<: *elm, text: "Leave it at 12, Elm Lane, please" }

another place:
  by its number:
    next door: { <<: *elm, text: 13 Elm Lane, result: false }
    with one more digit: { <<: *elm, text: 112 Elm Lane, result: false }
  by its street:
    another name: { <<: *elm, text: 12 Oak Lane, result: false }
    another kind: { <<: *elm, text: 12 Elm St, result: false }
