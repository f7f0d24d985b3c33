export function addButtons(parent, pages, openPage) {
  for (let index = 0; index < pages; index++) {
    const page = index + 1;
    const button = document.createElement('button');
    button.textContent = page;
    button.onclick = () => openPage(page);
    parent.append(button);
  }
}
