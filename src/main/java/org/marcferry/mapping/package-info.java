/** The rule engine, and the mapping between dialects that it drives. Internal. */
@NullMarked
package org.marcferry.mapping;

import org.jspecify.annotations.NullMarked;
