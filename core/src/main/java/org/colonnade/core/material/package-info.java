/** Concrete, reinforcing steel and timber, as a model or a setting states them. */
@NullMarked
package org.colonnade.core.material;

import org.jspecify.annotations.NullMarked;
