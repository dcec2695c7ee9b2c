wording-edit = Modifier les termes
