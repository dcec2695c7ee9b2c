## Opening a project

store-folder = “{ $name }” is a folder. Choose a project file.
store-empty = “{ $name }” is empty (0 bytes). Use a backup or an earlier copy.
store-foreign = “{ $name }” is another program's database, not a Petrie project. It has not been changed. Choose another file.
store-damaged = “{ $name }” is damaged. Use a backup or an earlier copy; the file itself has not been changed.
store-too-new = “{ $name }” was saved by a newer version of Petrie. Update Petrie to open it; the file has not been changed.
store-no-sqlite = Projects need SQLite, which could not be built for this Node.js. Install Node.js 22.14 or later, or Python, make and a C++ compiler.

## Recovery

store-rolled-back = A save to “{ $name }” seems to have been cut short, so it is read as it was before that save. Check your latest changes.
store-stray-journal = A journal that “{ $name }” does not need lay beside it, perhaps from a sync client. The project is whole, and is read without it.
store-kept-as = The file as it was found is kept as “{ $name }”.

## Why changes are not saved

store-changed-elsewhere = “{ $name }” was changed by another program, or replaced, while open, so changes are not saved over it.
store-newer = “{ $name }” was saved by a newer version of Petrie, and may hold more than this one shows. It is open read-only: update Petrie to change it.
store-moved = “{ $name }” was moved or deleted, or its drive is disconnected, so changes are not saved to it.
store-read-only = “{ $name }” is read-only, so changes are not saved to it.
store-open-elsewhere = “{ $name }” is already open in another Petrie window, so it is read-only here.
store-stalled = Saving to “{ $name }” is taking long: its drive may not be answering.
store-no-spare = Your changes are not being kept for recovery. { $reason }
store-not-replaced = { $reason } It is not replaced: choose another name.
