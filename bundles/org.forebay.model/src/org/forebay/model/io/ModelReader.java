package org.forebay.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.files.BadInputException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks that a file is well-formed XML of a known version, migrates it, and builds the model. */
final class ModelReader {
  static final int MAX_BYTES = 256 << 20;
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  private ModelReader() {}

  static void read(XMLResource resource, byte[] content, Format format) {
    URI uri = resource.getURI();
    String file = uri.isFile() ? uri.toFileString() : uri.toString();
    if (content.length > MAX_BYTES) {
      throw tooLarge(file);
    }
    if (content.length == 0) {
      throw new BadInputException(file, "", "is empty");
    }
    var root = new Root(file);
    parse(file, content, root);
    parse(file, format.migrate(file, content, root.version), new ModelHandler(resource, file));
  }

  static BadInputException tooLarge(String file) {
    return new BadInputException(file, "", "is larger than the limit of 256 MB");
  }

  private static void parse(String file, byte[] content, DefaultHandler handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(NO_DOCTYPE, true);
      factory.newSAXParser().parse(new ByteArrayInputStream(content), handler);
    } catch (SAXParseException e) {
      String detail = String.valueOf(e.getMessage());
      throw new BadInputException(
          file,
          "line " + Math.max(1, e.getLineNumber()),
          detail.contains(NO_DOCTYPE)
              ? "a DOCTYPE is not allowed in a Forebay file"
              : "is damaged, or is not a Forebay file: " + detail);
    } catch (SAXException | IOException e) {
      throw new BadInputException(file, "", "is not a Forebay file: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads the version alone: nothing else in a newer file can be trusted to mean the same. */
  @NonNullByDefault({})
  private static final class Root extends DefaultHandler {
    private final String file;
    private int version;

    Root(String file) {
      this.file = file;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      if (version == 0) {
        String text = attributes.getValue(Format.ATTRIBUTE);
        if (text == null || !text.matches("[1-9][0-9]{0,8}")) {
          throw new BadInputException(
              file, "", "is not a Forebay study or system: <" + name + "> has no formatVersion");
        }
        version = Integer.parseInt(text);
      }
    }
  }
}
