@import java.util.*
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.accounts.TokenStore
@param StaffView staffView
@param List<TokenStore.Listed> tokens
@template.teaching.page(staffView = staffView, content = @`
  @if(tokens.isEmpty())
    <p class="empty">No tokens yet. A token lets a script or a learning platform call the API for this course.</p>
  @else
    @template.teaching.table(label = "Tokens", content = @`
      <thead><tr><th scope="col">Name</th><th scope="col">Role</th><th scope="col">Made by</th><th scope="col">Created</th><th scope="col">Expires</th><th scope="col"><span class="visually-hidden">Action</span></th></tr></thead>
      <tbody>
        @for(TokenStore.Listed listed : tokens)
          !{Tokens.View token = Tokens.View.of(listed.token());}
          <tr>
            <th scope="row" class="who">${token.name()}</th>
            <td><span class="badge">${token.role()}</span></td>
            <td>
              @template.accounts.maker(maker = listed.token().maker(), name = listed.makerName())
              @if(!listed.stands())<span class="badge warning">Stopped: not an instructor now</span>@endif
            </td>
            <td class="nowrap">${staffView.time(token.createdAt())}</td>
            <td class="nowrap">${staffView.time(token.expiresAt())}</td>
            <td class="number">
              @template.teaching.form(staffView = staffView, action = staffView.manage() + "/tokens/revoke", css = "actions row-actions end", content = @`
                @if(!listed.token().maker().known())
                  <button class="small" name="id" value="${token.id()}" formaction="${staffView.manage()}/tokens/adopt">It is mine</button>
                @endif
                <button class="small danger" name="id" value="${token.id()}">Revoke</button>
              `)
            </td>
          </tr>
        @endfor
      </tbody>
    `)
    @if(tokens.stream().anyMatch(listed -> !listed.token().maker().known()))
      <p class="notice warning">A token whose maker is not recorded may belong to someone who has left. Revoke it, or say that it is yours. Otherwise it is revoked when any instructor who could have made it is removed or made an assistant.</p>
    @endif
  @endif
  @template.teaching.form(staffView = staffView, action = staffView.manage() + "/tokens", content = @`
    <h2>New token</h2>
    <p>It works for as long as you are an instructor of this course.</p>
    <div class="fields">
      @template.accounts.field(label = "Name", name = "name", value = staffView.typed("name", ""), hint = "What will use it.")
      <div class="field">
        <label for="role">Role</label>
        <select id="role" name="role">
          <option value="submit">submit: sheets, submissions, grades</option>
          <option value="staff">staff: everything in this course</option>
        </select>
        <p class="hint">Both act for any student. Never give one to a student.</p>
      </div>
      @template.accounts.field(label = "Expires (optional)", name = "expires", type = "datetime-local", value = staffView.typed("expires", ""), required = false, hint = "Time zone: " + staffView.course().timeZone())
    </div>
    <button class="primary">Create the token</button>
  `)
`)
