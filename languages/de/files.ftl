## A file that the system refuses. One of the causes follows the colon.

file-not-read = „{ $name }“ kann nicht gelesen werden: { $cause }
file-not-written = „{ $name }“ kann nicht geschrieben werden: { $cause }
file-missing = Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.
file-folder-missing = Den Ordner gibt es nicht. Wählen Sie einen anderen Ort.
file-disk-full = Der Datenträger ist voll. Schaffen Sie Platz, oder speichern Sie auf einem anderen.
file-moved = Die Datei wurde während des Speicherns verschoben oder ersetzt.
file-denied = Ihnen fehlt die Berechtigung, oder die Datei ist schreibgeschützt. Wählen Sie eine andere Datei oder einen anderen Ordner.
file-in-use = Ein anderes Programm verwendet die Datei. Schließen Sie sie dort, oder warten Sie das Ende einer Sicherung oder Synchronisierung ab, und versuchen Sie es erneut.
file-offline = Das Laufwerk oder der Netzwerkordner antwortet nicht. Prüfen Sie die Verbindung, und versuchen Sie es erneut.
file-damaged = Die Datei ist beschädigt. Verwenden Sie eine Sicherung oder eine frühere Kopie; die Datei selbst wurde nicht verändert.
file-no-project = Die Datei ist kein Petrie-Projekt, oder ihr Anfang ist beschädigt. Wählen Sie eine andere Datei.
file-folder-closed = Der Ordner fehlt oder ist für Sie gesperrt. Wählen Sie einen anderen Ort.
file-disk-error = Der Datenträger meldet einen Fehler oder ist voll. Versuchen Sie es mit einem anderen.
file-is-folder = Das ist ein Ordner. Wählen Sie eine Datei.
file-name-too-long = Der Name ist zu lang. Wählen Sie einen kürzeren.

## Files that a project was read from

file-is-source = Aus „{ $name }“ wurde dieses Projekt eingelesen, daher wird die Datei nie ersetzt. Wählen Sie einen anderen Namen.
file-seems-source = Aus „{ $name }“ wurde dieses Projekt anscheinend eingelesen, daher wird die Datei nie ersetzt. Wählen Sie einen anderen Namen.
