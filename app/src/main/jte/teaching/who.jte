@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.courses.Student
@param Student student
@param String href
<th scope="row" class="who">
  <a href="${href}">${StaffView.name(student)}</a>
  @if(student.name() != null)
    <span class="muted small">${student.externalId()}</span>
  @endif
</th>
