package parsemark.internal.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Finds and unlocks the stored reply to one form. The server keeps neither part, so the database
 * gives away nothing of the form or the reply, and an address is of no use in another browser.
 *
 * @param browser the secret in the browser's cookie
 * @param form a hash of all that was sent, which includes the random id of the form's page
 */
record ReplyKey(String browser, String form) {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  /** The same for a form that is sent again unchanged, and for no other. */
  static ReplyKey of(Call call, String browser) throws IOException {
    MessageDigest sent = Secrets.sha256();
    sent.update(
        Json.bytes(
            List.of(browser, LocalAddresses.of(call), new TreeMap<>(call.http().formParamMap()))));
    for (UploadedFile file : call.http().uploadedFiles()) {
      sent.update(Json.bytes(List.of(file.filename(), file.size())));
      try (InputStream content = file.content()) {
        sent.update(content.readAllBytes());
      }
    }
    return new ReplyKey(browser, HexFormat.of().formatHex(sent.digest()));
  }

  /** The id of the reply's row. */
  String id() {
    return Secrets.hash("id " + browser + " " + form);
  }

  String lock(byte[] plain) {
    byte[] nonce = HexFormat.of().parseHex(Secrets.random(NONCE_BYTES));
    byte[] locked = crypt(Cipher.ENCRYPT_MODE, nonce, plain);
    return Base64.getEncoder()
        .encodeToString(
            ByteBuffer.allocate(NONCE_BYTES + locked.length).put(nonce).put(locked).array());
  }

  byte[] unlock(String stored) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(stored));
    byte[] nonce = new byte[NONCE_BYTES];
    byte[] locked = new byte[bytes.remaining() - NONCE_BYTES];
    bytes.get(nonce).get(locked);
    return crypt(Cipher.DECRYPT_MODE, nonce, locked);
  }

  private byte[] crypt(int mode, byte[] nonce, byte[] input) {
    byte[] key = Secrets.sha256().digest(("key " + browser + " " + form).getBytes(UTF_8));
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
