/** Axial forces from tributary areas, for lifts that no analysis reaches. */
@NullMarked
package org.colonnade.core.tributary;

import org.jspecify.annotations.NullMarked;
