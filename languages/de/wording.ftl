wording-edit = Wortwahl ändern
