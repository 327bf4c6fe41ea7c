@import parsemark.internal.app.layout.Display
@import parsemark.internal.db.accounts.OneTimeLinkStore
@param parsemark.internal.app.layout.Frame frame
@param java.util.List<OneTimeLinkStore.Open> links
@param String action
@param java.time.ZoneId zone = java.time.ZoneId.of("UTC")
@if(!links.isEmpty())
  <div class="table-wrap" tabindex="0" role="region" aria-label="Open links">
    <table>
      <thead><tr><th scope="col">Link</th><th scope="col">Made by</th><th scope="col"><span class="visually-hidden">Action</span></th></tr></thead>
      <tbody>
        @for(OneTimeLinkStore.Open open : links)
          <tr>
            <th scope="row">
              @if(open.forName() != null)
                Password of ${open.forName()}
              @else
                Invitation as @template.accounts.role(role = open.link().role())
              @endif
              <div class="hint">Until ${Display.time(open.expires(), zone)}</div>
            </th>
            <td>@template.accounts.maker(maker = open.maker(), name = open.makerName())</td>
            <td class="number">
              <form method="post" action="${action}">
                @template.layout.csrf(frame = frame)
                <button class="small danger" name="link" value="${open.id()}">Withdraw</button>
              </form>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
@endif
