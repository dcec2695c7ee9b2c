## Opening a project

store-folder = „{ $name }“ ist ein Ordner. Wählen Sie eine Projektdatei.
store-empty = „{ $name }“ ist leer (0 Byte). Verwenden Sie eine Sicherung oder eine frühere Kopie.
store-foreign = „{ $name }“ ist die Datenbank eines anderen Programms, kein Petrie-Projekt. Sie wurde nicht verändert. Wählen Sie eine andere Datei.
store-damaged = „{ $name }“ ist beschädigt. Verwenden Sie eine Sicherung oder eine frühere Kopie; die Datei selbst wurde nicht verändert.
store-too-new = „{ $name }“ wurde mit einer neueren Version von Petrie gespeichert. Aktualisieren Sie Petrie, um die Datei zu öffnen; sie wurde nicht verändert.
store-no-sqlite = Projekte benötigen SQLite, das sich für dieses Node.js nicht kompilieren ließ. Installieren Sie Node.js ab 22.14 oder Python, make und einen C++-Compiler.

## Recovery

store-rolled-back = Das Speichern von „{ $name }“ wurde offenbar unterbrochen; gelesen wird daher der Stand davor. Prüfen Sie Ihre letzten Änderungen.
store-stray-journal = Neben „{ $name }“ lag eine überflüssige Journaldatei, vielleicht von einem Synchronisierungsdienst. Das Projekt ist vollständig und wird ohne sie gelesen.
store-kept-as = Die vorgefundene Datei bleibt als „{ $name }“ erhalten.

## Why changes are not saved

store-changed-elsewhere = „{ $name }“ wurde inzwischen von einem anderen Programm geändert oder ersetzt und wird daher nicht überschrieben.
store-newer = „{ $name }“ wurde mit einer neueren Version von Petrie gespeichert und enthält vielleicht mehr, als diese zeigt. Die Datei ist schreibgeschützt geöffnet: Aktualisieren Sie Petrie, um sie zu ändern.
store-moved = „{ $name }“ wurde verschoben oder gelöscht, oder das Laufwerk ist getrennt; Änderungen werden dort nicht gespeichert.
store-read-only = „{ $name }“ ist schreibgeschützt; Änderungen werden dort nicht gespeichert.
store-open-elsewhere = „{ $name }“ ist schon in einem anderen Petrie-Fenster geöffnet und hier daher schreibgeschützt.
store-stalled = Das Speichern von „{ $name }“ dauert lange: Vielleicht antwortet das Laufwerk nicht.
store-no-spare = Ihre Änderungen werden nicht für eine Wiederherstellung gesichert. { $reason }
store-not-replaced = { $reason } Die Datei wird nicht ersetzt: Wählen Sie einen anderen Namen.
