/** The reinforcement that the user drew or scheduled, matched to the lifts. */
@NullMarked
package org.colonnade.core.given;

import org.jspecify.annotations.NullMarked;
