package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiPlatform;

/** Finds and creates the columns of a platform's gradebook. */
record LmsColumns(PlatformServices services) {
  private static final String MEDIA = "application/vnd.ims.lis.v2.";

  /** A column; the link and the tag are empty when it has none. */
  record Column(String address, String resourceLinkId, String resourceId, String tag) {}

  /** The column that an exercise asks for. The key tags it, and lasts through course copies. */
  static Map<String, Object> wanted(
      String title, String slug, @Nullable String key, double maxPoints) {
    Map<String, Object> column =
        new HashMap<>(
            Map.of("label", title, "resourceId", slug, "scoreMaximum", maximum(maxPoints)));
    if (key != null) {
      column.put("tag", key);
    }
    return column;
  }

  /** Platforms refuse a column that is worth nothing. */
  static double maximum(double maxPoints) {
    return maxPoints > 0 ? maxPoints : 1;
  }

  /** The columns of the activities that were made for an exercise's key. */
  List<Column> ofActivities(LtiPlatform platform, String columns, String key) {
    return search(platform, columns, "tag", key).stream()
        .filter(column -> column.tag().equals(key) && !column.resourceLinkId().isEmpty())
        .toList();
  }

  /**
   * The link's own column, or else one of its exercise. The columns of {@code otherLinks} are
   * passed over, since an activity that is given another exercise may keep its column's old name
   * and tag.
   */
  Optional<String> find(LtiPlatform platform, LtiOutbox.Delivery delivery, Set<String> otherLinks) {
    String columns = delivery.columnsUrl();
    if (columns == null) {
      return Optional.empty();
    }
    return search(platform, columns, "resource_link_id", delivery.resourceLinkId()).stream()
        .filter(column -> column.resourceLinkId().equals(delivery.resourceLinkId()))
        .findFirst()
        .or(
            () ->
                search(platform, columns, "resource_id", delivery.slug()).stream()
                    .filter(column -> column.resourceId().equals(delivery.slug()))
                    .filter(column -> !otherLinks.contains(column.resourceLinkId()))
                    .filter(
                        column -> column.tag().isEmpty() || column.tag().equals(delivery.linkKey()))
                    .findFirst())
        .map(Column::address);
  }

  private List<Column> search(LtiPlatform platform, String columns, String filter, String value) {
    PlatformClient.Request request =
        PlatformClient.Request.get(
            Addresses.withQuery(columns, Map.of(filter, value)), MEDIA + "lineitemcontainer+json");
    return read(platform, request)
        .json("the search for a column")
        .valueStream()
        .map(LmsColumns::column)
        .filter(column -> Addresses.parse(column.address()).isPresent())
        .toList();
  }

  /** A tool that may not manage columns may still be allowed to read them. */
  private Reply read(LtiPlatform platform, PlatformClient.Request request) {
    try {
      return services.call(platform, Lti.COLUMN_SCOPE, request);
    } catch (PlatformException failure) {
      if (failure.outlook() != PlatformException.Outlook.REFUSED) {
        throw failure;
      }
      return services.call(platform, Lti.COLUMN_SCOPE + ".readonly", request);
    }
  }

  private static Column column(JsonNode item) {
    return new Column(
        item.path("id").asText(""),
        item.path("resourceLinkId").asText(""),
        item.path("resourceId").asText(""),
        item.path("tag").asText(""));
  }

  String create(LtiPlatform platform, LtiOutbox.Delivery delivery) {
    String columns = delivery.columnsUrl();
    if (columns == null) {
      throw PlatformException.refused(
          "The LMS gave this activity no gradebook column. Let the tool send grades there, then open the activity once.");
    }
    String body =
        Json.text(
            wanted(delivery.title(), delivery.slug(), delivery.linkKey(), delivery.maxPoints()));
    PlatformClient.Request request =
        PlatformClient.Request.post(columns, MEDIA + "lineitem+json", body);
    String address =
        column(services.call(platform, Lti.COLUMN_SCOPE, request).json("the new column")).address();
    if (Addresses.parse(address).isEmpty()) {
      throw PlatformException.refused("The LMS did not say where the new column is.");
    }
    return address;
  }
}
