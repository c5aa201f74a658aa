/** Shows a result. Nothing here computes engineering: curves for drawing are traced by the core, on demand. */
@NullMarked
package org.colonnade.report;

import org.jspecify.annotations.NullMarked;
