@import java.util.*
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.roster.*
@import parsemark.internal.app.teaching.StaffView
@param StaffView staffView
@param Roster roster
@param List<Entry> shown
@param Integer page
@param Integer lastPage
!{String base = staffView.manage() + "/people";}
!{int taken = roster.taken().size();}
!{long added = roster.taken().stream().filter(row -> !roster.isEnrolled(row.person().id())).count();}
!{int leftOut = roster.entries().size() - taken;}
!{long noted = roster.entries().stream().filter(row -> !row.notes().isEmpty()).count();}
!{boolean lmsIds = roster.columns().of(Field.LMS_ID) >= 0;}
@template.teaching.page(staffView = staffView, lead = "Nothing has changed yet.", content = @`
  @template.teaching.form(staffView = staffView, action = base + "/roster", css = "stack loose", content = @`
    <input type="hidden" name="packed" value="${roster.file().pack()}">
    <input type="hidden" name="layout" value="${roster.layout().key()}">
    <input type="hidden" name="seen" value="${roster.signature()}">
    @for(Entry row : roster.entries())
      @if(!row.choice().isEmpty() && !shown.contains(row))
        <input type="hidden" name="line.${row.line()}" value="${row.choice()}">
      @endif
    @endfor
    <section class="card stack">
      <h2>How the file is read</h2>
      @for(String warning : roster.warnings())
        <p class="notice warning">${warning}</p>
      @endfor
      @template.teaching.rosterReading(roster = roster)
      <button name="page" value="${page}">Update the preview</button>
    </section>
    <section class="stack">
      <h2>Students</h2>
      @if(roster.obstacle().isPresent())
        <p class="notice error" role="alert">${roster.obstacle().get()}</p>
      @else
        <p id="outcome">It adds ${Display.count(added, "student")}, updates ${taken - added} and leaves out ${Display.count(leftOut, "row")}. Nobody is removed.</p>
        @if(roster.faults() > 0)
          <p class="notice error">${Display.count(roster.faults(), "row")} cannot be enrolled. You can enrol the others now, and upload a corrected file later.</p>
        @endif
      @endif
      <div class="actions">
        <button class="primary" formaction="${base}/enrol">Enrol them</button>
        <a class="button" href="${base}">Cancel</a>
      </div>
      @if(!shown.isEmpty())
        @template.teaching.table(label = "Roster", content = @`
          @if(noted > 0)<caption>${Display.count(noted, "row")} with a note ${noted == 1 ? "comes" : "come"} first.</caption>@endif
          <thead><tr><th scope="col">Student</th><th scope="col">What to do</th><th scope="col">Email</th>@if(lmsIds)<th scope="col">LMS id</th>@endif<th scope="col" class="number">Line</th></tr></thead>
          <tbody>
            @for(Entry row : shown)
              @template.teaching.rosterRow(roster = roster, row = row, lmsIds = lmsIds)
            @endfor
          </tbody>
        `)
      @endif
      @if(lastPage > 1)
        <nav class="cluster" aria-label="Pages">
          @if(page > 1)<button class="small" name="page" value="${page - 1}">Previous</button>@endif
          <span class="muted small">Page ${page} of ${lastPage}. Your choices on other pages are kept.</span>
          @if(page < lastPage)<button class="small" name="page" value="${page + 1}">Next</button>@endif
        </nav>
      @endif
    </section>
  `)
`)
