format-docx = Rapport pour Word
