/** The forces on lifts and storeys, whatever their source. */
@NullMarked
package org.colonnade.core.loads;

import org.jspecify.annotations.NullMarked;
