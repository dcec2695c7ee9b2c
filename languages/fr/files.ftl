## A file that the system refuses. One of the causes follows the colon.

file-not-read = Impossible de lire « { $name } » : { $cause }
file-not-written = Impossible d’écrire « { $name } » : { $cause }
file-missing = ce fichier n’existe pas. Vérifiez son nom et son dossier.
file-folder-missing = son dossier n’existe pas. Choisissez un autre emplacement.
file-disk-full = le disque est plein. Libérez de l’espace, ou enregistrez sur un autre disque.
file-moved = le fichier a été déplacé ou remplacé pendant l’enregistrement.
file-denied = vous n’avez pas l’autorisation, ou le fichier est en lecture seule. Choisissez un autre fichier ou dossier.
file-in-use = un autre programme utilise ce fichier. Fermez-le dans ce programme, ou attendez la fin d’une sauvegarde ou d’une synchronisation, puis réessayez.
file-offline = son lecteur ou son dossier réseau ne répond pas. Vérifiez la connexion, puis réessayez.
file-damaged = le fichier est endommagé. Utilisez une sauvegarde ou une copie antérieure ; le fichier lui-même n’a pas été modifié.
file-no-project = ce n’est pas un projet Petrie, ou son début est endommagé. Choisissez un autre fichier.
file-folder-closed = son dossier est introuvable ou vous est fermé. Choisissez un autre emplacement.
file-disk-error = le disque signale une erreur, ou il est plein. Essayez un autre disque.
file-is-folder = c’est un dossier. Choisissez un fichier.
file-name-too-long = son nom est trop long. Choisissez-en un plus court.

## Files that a project was read from

file-is-source = « { $name } » est un fichier dont ce projet a été importé : il n’est donc jamais remplacé. Choisissez un autre nom.
file-seems-source = « { $name } » semble être un fichier dont ce projet a été importé : il n’est donc jamais remplacé. Choisissez un autre nom.
