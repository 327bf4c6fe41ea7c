@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@param StudentList<?> listing
@param String path
@param String label
@param String none
@param gg.jte.Content content
@if(listing.total() == 0 && listing.search().isEmpty())
  <p class="empty">${none}</p>
@else
  <div class="stack">
    <div class="cluster spread">
      <form method="get" action="${path}" class="cluster" role="search">
        <input type="search" name="q" value="${listing.search()}" aria-label="Name, id or email" placeholder="Name, id or email">
        <button>Search</button>
      </form>
      <p class="muted small">${Display.count(listing.total(), "student")}</p>
    </div>
    @if(listing.total() == 0)
      <p class="empty">Nobody matches the search.</p>
    @else
      @template.teaching.table(label = label, content = content)
    @endif
    @if(listing.pages() > 1)
      <nav class="cluster" aria-label="Pages">
        @if(listing.page() > 1)
          <a class="button small" href="${path}${listing.link(listing.page() - 1)}">Previous</a>
        @endif
        <span class="muted small">Page ${listing.page()} of ${listing.pages()}</span>
        @if(listing.page() < listing.pages())
          <a class="button small" href="${path}${listing.link(listing.page() + 1)}">Next</a>
        @endif
      </nav>
    @endif
  </div>
@endif
