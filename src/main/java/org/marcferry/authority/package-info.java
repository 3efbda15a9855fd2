/** The state of authority records, and the relinking of headings. Internal. */
@NullMarked
package org.marcferry.authority;

import org.jspecify.annotations.NullMarked;
