/** A catalogue of pages with its search index. Internal. */
@NullMarked
package org.marcferry.catalogue;

import org.jspecify.annotations.NullMarked;
