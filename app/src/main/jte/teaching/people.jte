@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.accounts.MemberStore
@import parsemark.internal.db.accounts.OneTimeLinkStore
@import parsemark.internal.db.courses.RosterStore
@param StaffView staffView
@param StudentList<RosterStore.Seat> seats
@param Long withoutAccount
@param List<MemberStore.Member> staff
@param List<OneTimeLinkStore.Open> links
@param Integer invitations
@param Optional<String> joinLink
!{String base = staffView.manage() + "/people";}
@template.teaching.page(staffView = staffView, content = @`
  @if(staffView.instructs())
    <div class="columns">
      @template.teaching.form(staffView = staffView, action = base + "/roster", upload = true, content = @`
        <h2>Add a roster</h2>
        <div class="field">
          <label for="file">CSV file</label>
          <input type="file" id="file" name="file" accept=".csv,.tsv,.txt">
          <p class="hint">With the columns student, name and email, or as Moodle or Canvas exports it. You check it before anything changes.</p>
        </div>
        <details open="${!staffView.typed("roster", "").isEmpty()}">
          <summary>Or type or paste the rows</summary>
          <textarea name="roster" class="mono" rows="4" aria-label="Rows of the roster" placeholder="student,name,email&#10;20231001,Zoë Müller,zoe@example.org">${staffView.typed("roster", "")}</textarea>
        </details>
        <button>Check the roster</button>
      `)
      @template.teaching.form(staffView = staffView, action = base + "/join-link", content = @`
        <h2>Join link</h2>
        <p>Without a roster, post one link for the class. Anyone who has it can join as a new student.</p>
        @if(joinLink.isPresent())
          <pre class="secret">${joinLink.get()}</pre>
          <div class="actions"><button name="link" value="new">Replace it</button> <button name="link" value="off">Turn it off</button></div>
        @else
          <button name="link" value="new">Make a join link</button>
        @endif
      `)
    </div>
  @endif
  <section class="stack">
    <h2>Staff</h2>
    @if(!staff.isEmpty())
      @template.teaching.staff(staffView = staffView, staff = staff)
    @endif
    @if(staffView.instructs())
      @template.teaching.form(staffView = staffView, action = base + "/staff", css = "actions", content = @`
        <button name="role" value="assistant">Invite a teaching assistant</button>
        <button name="role" value="instructor">Invite an instructor</button>
      `)
      <p class="hint">Removing someone, or making them an assistant, ends the <a href="${staffView.manage()}/tokens">API tokens</a> and open links that they could no longer make.</p>
    @endif
  </section>
  @if(staffView.instructs() && (invitations > 0 || !links.isEmpty()))
    <section class="stack">
      <h2>Open links</h2>
      @template.accounts.links(frame = staffView.frame(), links = links, action = base + "/links/withdraw", zone = staffView.course().timeZone())
      @if(invitations > 0)
        @template.teaching.form(staffView = staffView, action = base + "/invitations/withdraw", css = "cluster spread", content = @`
          <span>${Display.count(invitations, "invitation")} for students ${invitations == 1 ? "is" : "are"} open. To withdraw one, open its student.</span>
          <button class="small danger">Withdraw them all</button>
        `)
      @endif
    </section>
  @endif
  <section class="stack">
    <h2>Students</h2>
    @if(withoutAccount > 0 && staffView.instructs())
      @template.teaching.form(staffView = staffView, action = base + "/invitations.csv", css = "notice info cluster spread", content = @`
        <span>${Display.count(withoutAccount, "student")} cannot sign in yet. Each needs their own invitation link, which you can send by mail merge.</span>
        <button class="small">Download the links</button>
      `)
    @endif
    @template.teaching.listing(listing = seats, path = base, label = "Students", none = "No students yet.", content = @`
      <thead><tr><th scope="col">Student</th><th scope="col">Email</th><th scope="col">Signs in as</th></tr></thead>
      <tbody>
        @for(RosterStore.Seat seat : seats.items())
          <tr>
            @template.teaching.who(student = seat.student(), href = staffView.manage() + "/student" + StaffView.about(seat.student().externalId()))
            <td>${seat.student().email()}</td>
            <td>
              @if(seat.username() != null)
                <span class="mono">${seat.username()}</span>
              @else
                <span class="badge">${seat.hasAccount() ? "No password needed" : "No account"}</span>
              @endif
            </td>
          </tr>
        @endfor
      </tbody>
    `)
  </section>
`)
