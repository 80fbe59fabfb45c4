package dev.crossfoot.workbook.xml;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * A zip file in memory. Its parts are known by their names, in any case and without a leading
 * slash.
 */
public final class Archive {
  private static final long LARGEST_PART = 2_000_000_000L;

  /** Twice as fast as the usual level, for a tenth more bytes. */
  public static final int COMPRESSION = 3;

  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();
  private final DoubleConsumer progress;
  private Map<String, String> usualPrefixes = Map.of();
  private long expected;
  private long done;

  /**
   * Opens a file. The listener is told what share of the {@linkplain #expect expected} parts has
   * been read.
   */
  public Archive(String file, byte[] bytes, DoubleConsumer progress) throws IOException {
    this.file = file;
    this.progress = progress;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    Collections.list(zip.getEntriesInPhysicalOrder())
        .forEach(entry -> parts.put(key(entry.getName()), entry));
  }

  /** A part's name as it is compared. */
  public static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** From now on reads these namespaces with these prefixes, whatever a part calls them. */
  public void usePrefixes(Map<String, String> byNamespace) {
    usualPrefixes = byNamespace;
  }

  /** Whether it has this part. */
  public boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** The name of a part that exists, as the archive spells it. */
  public String nameOf(String part) {
    return requireNonNull(parts.get(key(part))).getName();
  }

  /** The {@link #key} of every part. */
  public Set<String> names() {
    return Collections.unmodifiableSet(parts.keySet());
  }

  /** Starts the count of progress anew, for these parts. */
  public void expect(Collection<String> names) {
    done = 0;
    expected =
        names.stream()
            .map(name -> parts.get(key(name)))
            .filter(Objects::nonNull)
            .mapToLong(ZipArchiveEntry::getSize)
            .sum();
  }

  /** A part's bytes. */
  public InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new IOException("there is no part " + part);
    }
    if (entry.getSize() > LARGEST_PART) {
      throw new SheetException(
          Place.of(file),
          "a part of it unpacks to more than the limit of 2 GB; save the sheet as CSV");
    }
    return new ProxyInputStream(zip.getInputStream(entry)) {
      private long read;

      @Override
      protected void afterRead(int count) throws IOException {
        read += Math.max(0, count);
        if (read > entry.getSize()) {
          throw new IOException(part + " is larger than the archive says");
        }
        done += Math.max(0, count);
        if (done < expected) {
          progress.accept((double) done / expected);
        }
      }
    };
  }

  /** A small part as a whole. */
  public XmlElement parse(String part) throws IOException {
    try (InputStream in = open(part)) {
      return XmlStream.parse(in, new Prefixes(usualPrefixes));
    }
  }

  /** Passes over a part. */
  public void read(String part, XmlStream.Visitor visitor) throws IOException {
    try (InputStream in = open(part)) {
      XmlStream.pass(in, visitor, new Prefixes(usualPrefixes), null);
    }
  }

  /**
   * Writes the archive again. A part that is not named keeps its packed bytes.
   *
   * @param changed by each part's {@link #key}, what rewrites it
   * @param dropped the keys of the parts to leave out
   * @param out where to write; it is not closed
   */
  public void rewrite(Map<String, XmlStream.Visitor> changed, Set<String> dropped, OutputStream out)
      throws IOException {
    expect(changed.keySet());
    ZipArchiveOutputStream copy = start(out);
    for (Map.Entry<String, ZipArchiveEntry> part : parts.entrySet()) {
      XmlStream.Visitor visitor = changed.get(part.getKey());
      if (visitor != null) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getValue().getName());
        entry.setTime(part.getValue().getTime());
        copy.putArchiveEntry(entry);
        try (InputStream in = open(part.getKey())) {
          XmlStream.pass(in, visitor, new Prefixes(usualPrefixes), new XmlOutput(copy));
        }
        copy.closeArchiveEntry();
      } else if (!dropped.contains(part.getKey())) {
        try (InputStream packed = zip.getRawInputStream(part.getValue())) {
          copy.addRawArchiveEntry(part.getValue(), packed);
        }
      }
    }
    copy.finish();
  }

  /** Starts an archive that every spreadsheet opens. */
  public static ZipArchiveOutputStream start(OutputStream out) {
    ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
    zip.setUseZip64(Zip64Mode.Never);
    zip.setLevel(COMPRESSION);
    return zip;
  }
}
