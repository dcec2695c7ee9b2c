wording-edit = Change the wording
