/** MARC-in-JSON. Internal. */
@NullMarked
package org.marcferry.format.json;

import org.jspecify.annotations.NullMarked;
