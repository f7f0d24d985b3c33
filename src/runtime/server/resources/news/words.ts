// Every title, site, name and remark here is invented.
const lines = (text: string): string[] => text.trim().split('\n');

export const STORY_TITLES = lines(`
We replaced our job queue with one database table
A visual guide to how generators pause
The lighthouse keeper who invented a file format
Why our build got slower every Tuesday
Reading the source of a 1987 spreadsheet
What I learned from ten years of on-call
A text editor in 900 lines, explained line by line
The surprising physics of a spinning coin
Undo is harder than it looks
How a small library digitised two million index cards
Time zones are a political data structure
Retries made our outage worse
The case for boring state management
Mapping every public staircase in Lisbon
A field guide to race conditions in search boxes
Bees can learn to tell odd from even, a study suggests
I ran my blog on a solar panel for a year
How fonts decide where a line breaks
Deleting 40,000 lines of code, one Friday at a time
The last mechanical telephone exchange still running
An interactive introduction to Bloom filters
Our migration to TypeScript, three years on
Why train timetables are drawn as diagonal lines
Cancellation is a feature, not an error
Building a weather station from printer parts
The hidden cost of a loading spinner
Notes on teaching recursion to twelve-year-olds
How tea reached the world by two different names
A compiler that fits on a business card
What a slow query taught us about our customers
Designing forms that survive a lost connection
The mathematics of folding a road map
Immutable data, ten years later
Restoring a pen plotter from 1983
Every cache is a bet about the future
How we test code that depends on the clock
A short history of the progress bar
Sourdough starters as distributed systems
Write the error message first
The village that built its own fibre network
Event sourcing for a corner shop
Why the back button is so hard to get right
Measuring the Earth with a stick, again
One year of a four-day week: the numbers
`);

export const SHOW_TITLES = lines(`
A timeline debugger for sagas
I made a keyboard out of a typewriter
Plain-text budgeting in a single HTML file
A map of every bench in my city
Learn Chinese characters by their parts
A diff tool that understands tables
Offline recipe box that syncs over Bluetooth
A tiny synthesiser that runs in a tab
Turn any spreadsheet into a mock API
A chess clock for meetings
My dad's bird log, 1974 to today, searchable
A font made from my own handwriting
Regex crosswords, a new one each day
A pocket planetarium for e-ink screens
Flash cards that grow from your commit history
A bus arrival sign for the kitchen wall
A linter for confusing error messages
Knitting patterns from cellular automata
A static site generator in one makefile
Tide tables for people who swim
A typing tutor that uses your own code
Paper backups for small secrets
`);

export const QUESTIONS = lines(`
How do you learn a large codebase quickly?
What is the best bug you ever fixed?
Do you still keep a paper notebook?
How does your team review pull requests?
What small tool could you not work without?
Where should loading state live?
Which technical book did you read twice?
How do you mentor someone remotely?
What did you automate and then regret?
Is anyone happy with their end-to-end tests?
How do you keep documentation true?
What was your first week like in your best job?
When is a rewrite the right call?
How do you name things?
What are you building this month?
How do you come back after a long break?
Which old technology deserves another look?
How do you estimate work you have never done?
What do you ask in interviews?
How do you handle errors in one place?
What changed your mind about types?
Who taught you the most, and how?
`);

export const QUESTION_TEXTS = lines(`
I have just changed teams, and what worked before does not work here. I would like to hear what you do, and what you gave up on.
We argued about this over lunch and got nowhere. Stories from real projects are more use to me than principles.
There are six of us and we have six opinions. I am curious how it looks in teams of other sizes.
`);

export const COMPANIES = [
  'Lanternfish',
  'Paperkite',
  'Mossbank',
  'Tidewell',
  'Quillon',
  'Ferrywork',
  'Oakloop',
];

export const POSITIONS = [
  'a front-end engineer (remote)',
  'React developers in Hangzhou',
  'its first designer in Berlin',
];

export const SITES = `fieldnotes slowcode thequietweb marginalia pixelpress longform workbench oddfacts
bytegarden smallsystems papertrail`.split(/\s/);

export const HANDLES = `meilin ohaddad quietfox bitgardener tealeaf nullisland paperplane kenji_s lambdalark
oldmodem riverstone amara tabstop greenthread mothlight yieldsign coldbrew ingridb slowloop zadler inkwell
northpaw heapsort linhtran`.split(/\s/);

export const ABOUTS = lines(`
Front-end developer. I like small programs and long walks.
I keep old computers running. Ask me about floppy disks.
Databases by day, bread by night.
Former teacher, now writing tools for teachers.
Mostly here to read.
`);

export const REMARKS = lines(`
This is the clearest thing I have read on the subject. The second half is where it gets good.
We tried something similar two years ago. It worked well until the team doubled, and then nobody remembered why it was built that way.
I would love to see the numbers behind this. How much of the result comes from simply paying attention?
The part that people miss is maintenance. Making it takes a weekend; keeping it takes years.
I came in sceptical and left with three things to try on Monday.
Does anyone know of earlier work on this? I remember a talk from about 2009 with the same idea.
My rule of thumb: do the simple thing first, measure, and only then be clever.
It is good to see the failures written up too. Most accounts leave those out.
I sent this to my whole team. We had exactly this conversation last week.
A small correction: this is older than most people think. My first manager did it on paper.
What surprised me was how little it took. I had assumed it needed far more machinery.
I wonder how well this holds at a larger scale. Ten is very different from ten thousand.
The best advice I got was to write down what I expected before looking at what happened.
Things like this are why I still read this site.
`);

export const REPLIES = lines(`
That matches my experience, though it took us much longer to see it.
Could you say more? I am about to make the same decision.
I see it differently. The cost is real, but you pay it only once.
Good point. I had not thought about what happens afterwards.
It depends on the team. With three people, almost anything works.
We measured this, and the difference was smaller than anyone had guessed.
Thank you, that is exactly the detail I was missing.
True, but the alternative has the same problem in a different place.
Same here. Writing it down was half of the cure.
I used to think so too, until I had to explain it to a new colleague.
`);
