# The shapes of the responses, as "stepgate run --update-snapshots" recorded them. Commit this file.
version: 1
steps:
  GET /status?api_key=***&user=***:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.ok: boolean
  GET /type:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.a: number
  Order:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.email: string
        $.grants: object
        $.grants.total: number
        $.grants.*: number
        $.id: number
        $.owners: object
        $.owners.*: object
        $.owners.*.admin: boolean
        $.payments: list
        $.payments[*]: object
        $.payments[*](type=bank).iban: string
        $.payments[*](type=bank).note: "null"
        $.payments[*](type=bank).type: string
        $.payments[*](type=card).last4: string
        $.payments[*](type=card).type: string
        $.seats: object
        $.seats.*: object
        $.seats.*.row: number
