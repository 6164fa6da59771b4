package org.mimcanvas.model.file;
/** Where something starts in a file, counted from 1. */
record Place(int line, int column) {}
