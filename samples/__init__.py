"""Example vessels and their study files. `hullkit samples DIR` copies them out."""
