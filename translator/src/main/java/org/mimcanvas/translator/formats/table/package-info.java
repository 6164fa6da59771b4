/** Tables of measurements, read as spreadsheets save them: CSV, TSV and xlsx. */
@NullMarked
package org.mimcanvas.translator.formats.table;

import org.jspecify.annotations.NullMarked;
