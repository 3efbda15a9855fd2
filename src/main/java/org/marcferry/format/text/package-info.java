/** The text forms: mnemonic text, the layout of yaz-marcdump, and COBISS tagged text. Internal. */
@NullMarked
package org.marcferry.format.text;

import org.jspecify.annotations.NullMarked;
