/** One column or one section on its own: its design, its capacities and its curves. */
@NullMarked
package org.colonnade.core.study;

import org.jspecify.annotations.NullMarked;
