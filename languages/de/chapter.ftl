format-docx = Bericht für Word
