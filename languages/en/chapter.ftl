format-docx = Report for Word
