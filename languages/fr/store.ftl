## Opening a project

store-folder = « { $name } » est un dossier. Choisissez un fichier de projet.
store-empty = « { $name } » est vide (0 octet). Utilisez une sauvegarde ou une copie antérieure.
store-foreign = « { $name } » est la base de données d’un autre logiciel, et non un projet Petrie. Elle n’a pas été modifiée. Choisissez un autre fichier.
store-damaged = « { $name } » est endommagé. Utilisez une sauvegarde ou une copie antérieure ; le fichier lui-même n’a pas été modifié.
store-too-new = « { $name } » a été enregistré par une version plus récente de Petrie. Mettez Petrie à jour pour l’ouvrir ; le fichier n’a pas été modifié.
store-no-sqlite = Les projets nécessitent SQLite, qui n’a pas pu être compilé pour ce Node.js. Installez Node.js 22.14 ou ultérieur, ou bien Python, make et un compilateur C++.

## Recovery

store-rolled-back = Un enregistrement de « { $name } » semble avoir été interrompu ; le fichier est donc lu tel qu’il était auparavant. Vérifiez vos dernières modifications.
store-stray-journal = Un journal superflu se trouvait à côté de « { $name } », peut-être laissé par un logiciel de synchronisation. Le projet est intact, et il est lu sans lui.
store-kept-as = Le fichier tel qu’il a été trouvé est conservé sous le nom « { $name } ».

## Why changes are not saved

store-changed-elsewhere = « { $name } » a été modifié par un autre logiciel, ou remplacé, depuis son ouverture ; les modifications n’y sont donc pas enregistrées.
store-newer = « { $name } » a été enregistré par une version plus récente de Petrie et contient peut-être plus que celle-ci n’affiche. Il est ouvert en lecture seule : mettez Petrie à jour pour le modifier.
store-moved = « { $name } » a été déplacé ou supprimé, ou son disque est déconnecté ; les modifications n’y sont donc pas enregistrées.
store-read-only = « { $name } » est en lecture seule ; les modifications n’y sont donc pas enregistrées.
store-open-elsewhere = « { $name } » est déjà ouvert dans une autre fenêtre de Petrie ; il est donc en lecture seule ici.
store-stalled = L’enregistrement de « { $name } » tarde : son disque ne répond peut-être pas.
store-no-spare = Vos modifications ne sont pas conservées pour une récupération. { $reason }
store-not-replaced = { $reason } Le fichier n’est pas remplacé : choisissez un autre nom.
