package dev.crossfoot.sheet.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a text file's bytes stand for characters.
 *
 * @param charset the character set
 * @param marked whether the file starts with a byte-order mark
 * @param guessed whether it is a code page that nothing but the bytes suggests
 */
public record Encoding(Charset charset, boolean marked, boolean guessed) {
  static final String MARK = "\ufeff";

  private static final List<Charset> UNICODE =
      List.of(
          UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** By the byte-order mark, else the named character set, else the bytes themselves. */
  public static Encoding detect(byte[] bytes, @Nullable Charset named) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(charset, true, false);
      }
    }
    if (named != null && !named.equals(StandardCharsets.UTF_16)) {
      return new Encoding(named, false, false);
    }
    Charset charset = guess(bytes);
    return new Encoding(charset, false, !UNICODE.contains(charset));
  }

  private static Charset guess(byte[] bytes) {
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 4096);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 16 + 1) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (ByteScan.isAscii(bytes, 0) || firstBadByte(bytes, UTF_8) < 0) {
      return UTF_8;
    }
    String lenient = new String(bytes, UTF_8);
    if (lenient.chars().filter(c -> c > 0x7f && c != '\ufffd').count()
        > 2 * lenient.chars().filter(c -> c == '\ufffd').count()) {
      // UTF-8 with a few stray bytes, which decoding will point out.
      return UTF_8;
    }
    return CodePages.guess(bytes, page -> firstBadByte(bytes, page) < 0);
  }

  private static int firstBadByte(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 16);
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return result.isError() ? in.position() : -1;
  }

  /** Whether each byte below 128 stands for its ASCII character, and for nothing else. */
  boolean extendsAscii() {
    if (charset.equals(UTF_8)) {
      return true;
    }
    byte[] ascii = new byte[128];
    for (int code = 0; code < ascii.length; code++) {
      ascii[code] = (byte) code;
    }
    return charset.canEncode()
        && charset.newEncoder().maxBytesPerChar() == 1
        && new String(ascii, charset).equals(new String(ascii, StandardCharsets.US_ASCII));
  }

  /** Whether all the bytes stand for characters. */
  boolean reads(byte[] bytes) {
    return firstBadByte(bytes, charset) < 0;
  }

  /** The number of bytes in the byte-order mark. */
  int markLength() {
    return marked ? MARK.getBytes(charset).length : 0;
  }

  /** The text, without the mark. */
  public String decode(byte[] bytes, String file) {
    int skip = markLength();
    String text = new String(bytes, skip, bytes.length - skip, charset);
    int bad = text.indexOf('\ufffd') < 0 ? -1 : firstBadByte(bytes, charset);
    if (bad >= 0) {
      long line = new String(bytes, 0, bad, charset).chars().filter(c -> c == '\n').count() + 1;
      throw new SheetException(
          Place.of(file, (int) line),
          "the bytes are not " + charset + "; correct them, or give the right ",
          Option.ENCODING);
    }
    if (text.indexOf('\0') >= 0) {
      throw new SheetException(
          Place.of(file),
          "it is neither text nor a workbook; unpack it, or save it as CSV or .xlsx");
    }
    return text;
  }
}
