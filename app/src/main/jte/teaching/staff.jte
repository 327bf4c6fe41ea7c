@import java.util.*
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.accounts.MemberStore
@import parsemark.internal.db.courses.Role
@param StaffView staffView
@param List<MemberStore.Member> staff
!{long self = parsemark.internal.app.accounts.Viewer.of(staffView.call()).account().id();}
@template.teaching.table(label = "Staff", content = @`
  <thead><tr><th scope="col">Name</th><th scope="col">Role</th><th scope="col"><span class="visually-hidden">Actions</span></th></tr></thead>
  <tbody>
    @for(MemberStore.Member member : staff)
      <tr>
        <th scope="row" class="who">${member.account().name()} <span class="muted small">${member.account().username()}</span></th>
        <td>@template.accounts.role(role = member.role())</td>
        <td>
          @if(staffView.instructs() && member.account().id() != self)
            @template.teaching.form(staffView = staffView, action = staffView.manage() + "/people/staff/change", css = "actions row-actions end", content = @`
              <input type="hidden" name="account" value="${member.account().id()}">
              @if(member.role() == Role.ASSISTANT)
                <button class="small" name="change" value="reset">Password link</button>
                <button class="small" name="change" value="instructor">Make instructor</button>
              @else
                <button class="small" name="change" value="assistant">Make assistant</button>
              @endif
              <button class="small danger" name="change" value="remove">Remove</button>
            `)
          @endif
        </td>
      </tr>
    @endfor
  </tbody>
`)
