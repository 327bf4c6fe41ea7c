package parsemark.internal.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;

/** A file that is sent while it is being made, so that it is never in memory whole. */
@FunctionalInterface
public interface Download {
  /** Must leave the stream open if it fails. */
  void writeTo(OutputStream out) throws IOException;

  /** A failure becomes an error page, or after the first bytes a download that is seen to fail. */
  static void send(Download download, Context http) {
    try {
      download.writeTo(http.res().getOutputStream());
    } catch (IOException failure) {
      fail(new UncheckedIOException(failure), http);
    } catch (RuntimeException failure) {
      fail(failure, http);
    } catch (Error failure) {
      discard(failure, http);
      throw failure;
    }
  }

  private static void fail(RuntimeException failure, Context http) {
    discard(failure, http);
    boolean clientLeft = failure.getCause() instanceof EofException;
    if (!clientLeft) {
      throw failure;
    }
  }

  /**
   * Once bytes have been sent, the connection is reset, so that the client sees the download fail.
   * An orderly close would end the file for a client or proxy that does not keep its connections.
   */
  private static void discard(Throwable failure, Context http) {
    if (!http.res().isCommitted()) {
      http.res().resetBuffer();
      return;
    }
    EndPoint connection =
        ServletContextRequest.getServletContextRequest(http.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint();
    if (connection.getTransport() instanceof SocketChannel socket) {
      try {
        socket.setOption(StandardSocketOptions.SO_LINGER, 0);
      } catch (IOException closedAlready) {
        failure.addSuppressed(closedAlready);
      }
    }
    connection.close(failure);
  }
}
