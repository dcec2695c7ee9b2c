## A file that the system refuses. One of the causes follows the colon.

file-not-read = “{ $name }” cannot be read: { $cause }
file-not-written = “{ $name }” cannot be written: { $cause }
file-missing = there is no such file. Check its name and folder.
file-folder-missing = its folder does not exist. Choose another place.
file-disk-full = the disk is full. Free some space, or save to another disk.
file-moved = it was moved or replaced during the save.
file-denied = you do not have permission, or it is read-only. Choose another file or folder.
file-in-use = another program is using it. Close it there, or let a backup or sync finish, and try again.
file-offline = its drive or network folder does not answer. Check the connection and try again.
file-damaged = it is damaged. Use a backup or an earlier copy; the file itself has not been changed.
file-no-project = it is not a Petrie project, or its beginning is damaged. Choose another file.
file-folder-closed = its folder is missing or closed to you. Choose another place.
file-disk-error = the disk reported an error, or is full. Try another disk.
file-is-folder = it is a folder. Choose a file.
file-name-too-long = its name is too long. Choose a shorter one.

## Files that a project was read from

file-is-source = “{ $name }” is a file that this project was read from, so it is never replaced. Choose another name.
file-seems-source = “{ $name }” seems to be a file that this project was read from, so it is never replaced. Choose another name.
