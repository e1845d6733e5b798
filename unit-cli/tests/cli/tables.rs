//! `convert --table`. The files and their results are model-labelled.

use crate::program::{Run, piped, run};
use std::io::Write;
use std::process::Output;
use std::thread;

/// Flags are parted by `|`, so that they may hold spaces.
fn output(file: &[u8], flags: &str) -> Output {
    let flags = flags.split('|').filter(|flag| !flag.is_empty());
    let mut child = piped().args(["--table", "-"]).args(flags).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    thread::scope(|scope| {
        // A refusal may come before all of the file has been taken.
        scope.spawn(move || drop(pipe.write_all(file)));
        child.wait_with_output().unwrap()
    })
}

fn table(file: &str, flags: &str) -> Run {
    output(file.as_bytes(), flags).into()
}

/// Each case is a file, flags and the whole output. Every miss is told.
#[track_caller]
fn converts(cases: &[(&str, &str, &str)]) {
    let runs = cases.iter().map(|&(file, flags, expected)| (file, expected, table(file, flags)));
    let misses: Vec<_> =
        runs.filter(|(_, expected, run)| run.out != *expected || !run.err.is_empty()).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

/// Each case is a file, flags and a part of the message.
#[track_caller]
fn refuses(cases: &[(&str, &str, &str)]) {
    let runs = cases.iter().map(|&(file, flags, part)| (file, part, table(file, flags)));
    let holds =
        |part: &str, run: &Run| run.status == 1 && run.out.is_empty() && run.err.contains(part);
    let misses: Vec<_> = runs.filter(|(_, part, run)| !holds(part, run)).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn a_unit_is_changed_where_it_stands() {
    let headers = [
        ("v [km/h]", "v [m/s]"),
        ("v (km/h)", "v (m/s)"),
        ("v（km/h）", "v（m/s）"),
        ("v / (km/h)", "v / (m/s)"),
        ("v/(km/h)", "v/(m/s)"),
        ("v / km h-1", "v / m/s"),
        ("v/km/h", "v/m/s"),
        ("v km/h", "v m/s"),
        ("v in km/h", "v in m/s"),
        ("v (in km/h)", "v (m/s)"),
        ("V_kph", "V_m/s"),
        ("v_km_h", "v_m/s"),
        ("v_km_per_h", "v_m/s"),
        ("\"v, km/h\"", "\"v, m/s\""),
        ("\"v, km/h (serial 7)\"", "\"v, m/s (serial 7)\""),
        ("v [km/h](TimeStep)", "v [m/s](TimeStep)"),
        ("\"v\n(km/h)\"", "\"v\n(m/s)\""),
    ];
    for (old, new) in headers {
        converts(&[(&format!("id,{old}\na,36\n"), "--to|v=m/s", &format!("id,{new}\na,10\n"))]);
    }
}

#[test]
fn the_header_is_found_under_whatever_stands_above_it() {
    let tops = [
        "Report\n\n",
        "Report,,\n,,\n",
        "# logger 7, site B, 2020\n# a, b, c\n",
        "Device,Logger\nSerial,123\n",
        "Device,Logger,Mark II\nSerial,123,4\n",
        "Name,Site,Operator\n",
        "Run,Probe A,Probe B\n",
        "lat,lon,height,zone\n41.0,-90.0,120,-5\n",
        "Run,Readings,Readings\n",
        "sep=,\n",
        "\u{feff}",
        "a;b;c;d;e\n1;2;3;4;5\n",
    ];
    for top in tops {
        let file = |unit, cells: [u32; 2]| {
            format!("{top}id,t (s),d ({unit})\n1,0,{}\n2,5,{}\n", cells[0], cells[1])
        };
        converts(&[(&file("km", [1, 2]), "--to|d=m", &file("m", [1000, 2000]))]);
    }
}

#[test]
fn units_may_have_a_row_of_their_own() {
    converts(&[
        ("t,d\ns,km\n1,2\n", "--to|d=m", "t,d\ns,m\n1,2000\n"),
        ("t,d\n[s],[km]\n1,2\n", "--to|d=m", "t,d\n[s],[m]\n1,2000\n"),
        (
            "day,d\nyyyy-mm-dd,km\n2020-01-01,2\n",
            "--to|d=m",
            "day,d\nyyyy-mm-dd,m\n2020-01-01,2000\n",
        ),
        ("time,k\ns,1/s\n1,2\n", "--to|k=1/min", "time,k\ns,1/min\n1,120\n"),
        ("depth,salt\nm,1e-3\n1,35\n", "--to|salt=%", "depth,salt\nm,%\n1,3.5\n"),
        ("#s,km\ntime,dist\n1,2\n", "--to|dist=m", "#s,m\ntime,dist\n1,2000\n"),
        ("time,dist\n#s,km\n1,2\n", "--to|time=ms", "time,dist\n#ms,km\n1000,2\n"),
        ("d (km),n\nkm,-\n2,1\n", "--to|d=m", "d (m),n\nm,-\n2000,1\n"),
        ("d (km),t\n-,s\n2,1\n", "--to|d=m", "d (m),t\n-,s\n2000,1\n"),
        ("a,dist\ns,km\n---,---\n1,2\n", "--to|dist=m", "a,dist\ns,m\n---,---\n1,2000\n"),
        ("ts,dist\nTS,km\n,Avg\n1:00,2\n", "--to|dist=m", "ts,dist\nTS,m\n,Avg\n1:00,2000\n"),
        (
            "#YY  WSPD  TEMP\n#yr   m/s  degC\n2020  5.0  10.0\n",
            "--to|TEMP=K",
            "#YY  WSPD  TEMP\n#yr   m/s  K\n2020  5.0  283.15\n",
        ),
    ]);
}

#[test]
fn every_other_byte_stays() {
    converts(&[
        (
            "a,d (km)\r\n\"x,\"\"y\"\"\", 1.50 \r\n\r\n,,\r\nz,\"2\"",
            "--to|d=m",
            "a,d (m)\r\n\"x,\"\"y\"\"\", 1500 \r\n\r\n,,\r\nz,\"2000\"",
        ),
        ("a\td (km)\r1.0\t1\r# done\r\x1a", "--to|d=m", "a\td (m)\r1.0\t1000\r# done\r\x1a"),
        (
            "a,d (km)\n1,\n2,NaN\n3,NA\n4,-\n5,-inf\n6,1\n\n\n",
            "--to|d=m",
            "a,d (m)\n1,\n2,NaN\n3,NA\n4,-\n5,-inf\n6,1000\n\n\n",
        ),
        ("a,d (km)\n", "--to|d=m", "a,d (m)\n"),
        ("d (km)\n1,5\n2\n", "--to|d=m", "d (m)\n1500\n2000\n"),
        ("d (ft),a\n1,x\n", "--to|d=\"", "\"d (\"\")\",a\n12,x\n"),
    ]);
}

#[test]
fn the_encoding_stays() {
    let (old, new) = ("\u{feff}é;T (°C)\n𝜋;20,5\n", "\u{feff}é;T (°F)\n𝜋;68,9\n");
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        |text| text.chars().filter_map(|c| u8::try_from(c).ok()).collect(),
    ];
    // Enough rows that characters lie across the ends of reads.
    let long = |text: &str| text.to_owned() + &text[text.find('\n').unwrap() + 1..].repeat(12_000);
    for encode in encodings {
        assert!(output(&encode(&long(old)), "--to|T=°F").stdout == encode(&long(new)));
    }
    assert_eq!(output(b"R\xe9 (kohm),a\n1,2\n", "--to|Ré=Ω").stdout, b"R\xe9 (ohm),a\n1000,2\n");
    let broken = [encodings[0]("a,d (m)\n1,2\n3,"), vec![0, 0xd8, b'4', 0]].concat();
    Run::from(output(&broken, "")).fails(1, "line 3: the text is not valid UTF-16");
}

#[test]
fn numbers_are_exact_and_keep_their_decimal_mark() {
    converts(&[
        (
            "d (ft),T (°F)\n0.1,32\n3,98.6\n",
            "--to|d=m|--to|T=°C",
            "d (m),T (°C)\n0.03048,0\n0.9144,37\n",
        ),
        ("a,h [100 ft]\n1,35\n", "--to|h=ft", "a,h [ft]\n1,3500\n"),
        ("a,T [0.1 °C]\n1,215\n", "--to|T=K", "a,T [K]\n1,294.65\n"),
        ("a,h_ft\n1,3500\n", "--to|h=100 ft", "a,h_[100 ft]\n1,35\n"),
        ("a,P (dBm)\n1,20\n2,-inf\n", "--to|P=mW", "a,P (mW)\n1,100\n2,0\n"),
        ("a,rise (°C)\n1,10\n", "--to|rise=Δ°F", "a,rise (Δ°F)\n1,18\n"),
        ("a,T (C)\n1,10\n", "--to|T=F", "a,T (degF)\n1,50\n"),
        ("a,t (ns)\n1,1600000000123456789\n", "--to|t=ms", "a,t (ms)\n1,1600000000123.456789\n"),
        ("a;d (m)\n0,5;1\n", "--to|d=km", "a;d (km)\n0,5;0,001\n"),
        ("a;d (m)\n1;1125\n", "--to|d=km", "a;d (km)\n1;1.1250\n"),
        ("a;d (m)\n1;1.234,5\n2;1.500\n3;1 000\n", "--to|d=km", "a;d (km)\n1;1,2345\n2;1,5\n3;1\n"),
        ("a,d (m)\n1,\"0,5\"\n2,1\n", "--to|d=km", "a,d (km)\n1,\"0,0005\"\n2,\"0,001\"\n"),
        ("a;d (m)\n1;1,250\n", "--to|d=mm|--decimal|,", "a;d (mm)\n1;1250\n"),
        ("a;d (m)\n1;1,250\n", "--to|d=km|--decimal|.", "a;d (km)\n1;1.25\n"),
        ("a;m\n1;1,5 t\n2;2lb\n", "--to|m=g", "a;m\n1;1500000 g\n2;907,18474 g\n"),
        ("a,d (km)\n1,2 km\n2,−1\n", "--to|d=m", "a,d (m)\n1,2000\n2,-1000\n"),
        ("a,d\n1,5 ft 2 in\n", "--to|d=in", "a,d\n1,62 in\n"),
    ]);
}

#[test]
fn options_state_what_the_file_does_not() {
    converts(&[
        ("a,d\n1,2\n", "--from|d=km|--to|d=m", "a,d [m]\n1,2000\n"),
        ("a,d (nm)\n1,2\n", "--from|d=nmi|--to|d=m", "a,d (m)\n1,3704\n"),
        ("a,d (klicks)\n1,2\n", "--from|d=km|--to|si", "a,d (m)\n1,2000\n"),
        ("a,b\nid,d\n1,2\n", "--header|2|--from|d=km|--to|d=m", "a,b\nid,d [m]\n1,2000\n"),
        ("a,d (km)\nid,float\n1,2\n", "--first-row|3|--to|d=m", "a,d (m)\nid,float\n1,2000\n"),
        (
            "a,d\nx,y\nfoo,km\n1,2\n",
            "--header|1|--unit-line|3|--to|d=m",
            "a,d\nx,y\nfoo,m\n1,2000\n",
        ),
        ("a:d (km)\n1:2\n", "--separator|:|--to|d=m", "a:d (m)\n1:2000\n"),
        (
            "a,d (km)\n1,-999.0\n2,n/a\n",
            "--missing|-999|--missing|n/a|--to|d=m",
            "a,d (m)\n1,-999.0\n2,n/a\n",
        ),
        ("a,d (km)\n1,-999\n", "--not-missing|-999|--to|d=m", "a,d (m)\n1,-999000\n"),
        ("q (mAh),q (mWh)\n1000,1000\n", "--to|q=Wh", "q (mAh),q (Wh)\n1000,1\n"),
    ]);
}

#[test]
fn what_has_two_readings_is_refused_with_the_option_that_settles_it() {
    refuses(&[
        (
            "a,b\nid,d\n1,2\n",
            "",
            "line 1 or on line 2\nhelp: state the header's line with `--header",
        ),
        ("a,d (m)\n1,2\nb,d (km)\n3,4\n", "", "--header"),
        ("a [m],b [m];c [m]\n1,2;3\n", "", "--separator"),
        ("a;d (m)\n1;1,250\n", "--to|d=km", "--decimal"),
        ("a;d (m)\n1;1.250\n", "--to|d=km", "--decimal"),
        ("a;d (m)\n0,5;1.250\n", "--to|d=km", "--decimal"),
        ("a\td (m)\n0.5\t1,250\n", "--to|d=km", "--decimal"),
        ("a;d (m)\n1;2.5\n", "--to|d=km|--decimal|,", "the decimal mark of this column is `,`"),
        ("a,d_km\nx,M\ny,2\n", "--to|d=m", "the header says `km`, and the row of units says `M`"),
        ("a,Length Mm\n1,2\n", "--to|length=m", "--from"),
        ("A,CURRENT (MA)\n1,2\n", "--to|current=A", "or as `mA`"),
        ("d (m),d (ft)\n1,2\n", "--to|d=km", "column 1 (`d (m)`) or column 2"),
        (
            "a,d (km)\n1,-9999\n",
            "--to|d=m",
            "`--missing -9999`, or convert it with `--not-missing -9999`",
        ),
        ("a,d (km)\n1,-7.999E+03\n", "--to|d=m", "--missing -7999"),
        ("a,d\n1,-999 km\n", "--to|d=m", "--missing -999"),
        ("a,d (km)\n1,-999.25\n", "--to|d=m", "--missing -999.25"),
    ]);
}

#[test]
fn a_fault_is_told_with_its_line_its_column_and_its_cell() {
    refuses(&[
        (
            "a,d (m)\r\n1,2\r\n\r\n3,4\x1b[2J\r\n",
            "--to|d=km",
            "line 4, column 2 (`d (m)`), cell `4\\u{1b}[2J`",
        ),
        (
            "a,d (m)\n1,oops\n2,3\n",
            "--to|d=km",
            "line 2, column 2 (`d (m)`), cell `oops`: this is not a number",
        ),
        ("a,d (m)\n1,2\n1,1.2M\n", "--to|d=km", "the cell is in `M`, and its column is in `m`"),
        ("a,d (m)\n1,1e999\n", "--to|d=km", "out of range"),
        (
            "a,d\n1,2 m\n2,3\n",
            "--to|d=km",
            "line 3, column 2 (`d`), cell `3`: the column has no unit",
        ),
        (
            "a,d (m)\n1,2\n3,4\n5,1,5\n",
            "--to|d=km",
            "line 4: the row has 3 cells, and the header has 2",
        ),
        ("a,d (m),b\n1,2,3\n4,5\n", "--to|d=km", "line 3: the row has 2 cells"),
        ("d (m),b\n1,x\n2,\"y\n3,z\n", "--to|d=km", "line 3: a cell begins with a quote"),
        ("a,d\n1,2\n", "--to|d=km", "`--from d=UNIT`"),
        ("a,d (klicks)\n1,2\n", "--to|d=km", "`klicks`"),
        ("a,d (m) x1000\n1,2\n", "--to|d=km", "no column is called `d`"),
        ("a,d_s\n1,2\n", "--to|d=km", "cannot convert time"),
        ("a,depth (m)\n1,2\n", "--to|dpeth=km", "the nearest names are `depth`"),
        ("a,d (m)\n1,2\n", "--to|d=km|--to|D=ft", "twice"),
        ("1,2\n3,4\n", "", "no line has a name for each column"),
        ("", "", "the file is empty"),
        (&"1".repeat(1_100_000), "", "line 1: the line is longer than the limit"),
        (&",".repeat(30_000), "", "more cells than the limit"),
    ]);
    run(&["--table", "no such file"]).fails(1, "cannot open `no such file`");
    run(&["--to", "si"]).fails(2, "--table");
    run(&["--table", "-", "--to", "imperial"]).fails(2, "one of the sets si, metric and us");
}

#[test]
fn a_set_converts_each_column_whose_unit_is_sure() {
    let file = "d (mi),h (ft),T (°F),M (lbf ft),dose (mSv),p (psig),rh (%),q (mAh)\n1,10,50,0,5,0,40,1000\n";
    converts(&[
        (
            file,
            "--to|si",
            "d (m),h (m),T (K),M (N*m),dose (sievert),p (kPag),rh (%),q (coulomb)\n1609.344,3.048,283.15,0,0.005,0,40,3600\n",
        ),
        (
            file,
            "--to|metric|--to|h=cm",
            "d (km),h (cm),T (°C),M (N*m),dose (sievert),p (barg),rh (%),q (mAh)\n1.609344,304.8,10,0,0.005,0,40,1000\n",
        ),
        ("d (km),T (°C)\n1.609344,10\n", "--to|us", "d (mi),T (°F)\n1,50\n"),
        ("t/ms,U/mV\n1,2\n", "--to|si", "t/s,U/V\n0.001,0.002\n"),
        ("id,x (ft)\n1,2\n", "--from|x=m|--to|si", "id,x (m)\n1,2\n"),
        ("id,dT (°F)\n1,9\n", "--from|dT=delta_degF|--to|metric", "id,dT (Δ°C)\n1,5\n"),
        ("id,Probe D (°C),rise (ft)\n1,0,0\n", "--to|si", "id,Probe D (K),rise (m)\n1,273.15,0\n"),
        ("id,mass (g)\n1,2\n", "--to|si", "id,mass (kg)\n1,0.002\n"),
    ]);
    let doubts = [
        ("T (C)", "may be charge or temperature"),
        ("T (F)", "may be capacitance or temperature"),
        ("ax (g)", "may be mass or acceleration"),
        ("x (code)", "`code` is no known unit"),
        ("x (RN)", "`RN` is no known unit"),
        ("x (ft msl)", "`ft msl` is no known unit"),
        ("temp_min", "may be part of its name"),
        ("requests/min", "may be part of its name"),
        ("x(t)", "may be part of its name"),
        ("Wind (10 m)", "may be part of its name"),
        ("Wind (ms-1)", "may be frequency or velocity"),
        ("Depth (M)", "or length"),
        ("Time (mS)", "or time"),
        ("ΔT [°F]", "may hold differences"),
        ("dT (°C)", "may hold differences"),
        ("Temp rise (°C)", "may hold differences"),
        ("TempStdDev (°C)", "may hold differences"),
        ("log10 P [bar]", "a function of a quantity"),
        ("1/T (°C)", "a function of a quantity"),
        ("Area (ft)2", "may be a power"),
        ("Lat (N)", "is an angle"),
        ("Heading (°M)", "`°M` is no known unit"),
        ("y (deg N)", "`deg N` is no known unit"),
        ("Year (yr)", "part of a date"),
        ("Rain (mm) / day", "may mean \"per\""),
        ("Temp °F (min)", "may mean the minimum"),
    ];
    for (header, doubt) in doubts {
        let file = format!("id,{header}\n1,2\n");
        let run = table(&file, "--to|si");
        assert!(run.status == 0 && run.out == file && run.err.contains(doubt), "{run:?}");
    }
}

#[test]
fn a_conversion_that_may_be_a_mistake_is_warned_of_once() {
    for (file, flags, out, warning) in [
        (
            "id,x\n1,1 Sv\n2,2 mGy\n3,3 Gy\n",
            "--to|x=Sv",
            "id,x\n1,1 Sv\n2,0.002 Sv\n3,3 Sv\n",
            "absorbed dose",
        ),
        ("id,x\n1,1 Gy\n2,2 mSv\n", "--to|si", "id,x\n1,1 Gy\n2,0.002 Gy\n", "equivalent dose"),
        ("id,rise (°C)\n1,5\n", "--to|rise=°F", "id,rise (°F)\n1,41\n", "if it holds differences"),
        ("T (min),T (max)\n1,5\n", "--to|si", "T (min),T (max)\n1,5\n", "may mean the minimum"),
        (
            "t/s,U/V,cycles/min\n1,2,3\n",
            "--to|si",
            "t/s,U/V,cycles/min\n1,2,3\n",
            "may mean \"per\"",
        ),
        ("id,count\n1,5\n", "--to|si", "id,count\n1,5\n", "nothing is converted"),
    ] {
        let run = table(file, flags);
        assert_eq!(
            (run.status, &*run.out, run.err.matches(warning).count()),
            (0, out, 1),
            "{run:?}"
        );
    }
}

#[test]
fn a_column_is_refused_where_one_of_its_values_would_be() {
    refuses(&[
        ("id,p (psid)\n1,5\n", "--to|p=psig", "a difference between two readings"),
        ("id,p (barg)\n1,5\n", "--to|p=psid", "a difference between two readings"),
        ("id,p\n1,5 barg\n2,5 psid\n", "--to|p=psig", "a difference between two readings"),
        ("id,p (kVA)\n1,5\n", "--strict|--to|p=kW", "is for apparent power"),
        ("id,p\n1,5 kW\n2,5 kVA\n", "--strict|--to|p=kW", "is for apparent power"),
        ("id;t\n1;1,5 h\n2;1 h 1.500 s\n", "--to|t=s", "the decimal mark of this column is `,`"),
        ("id,x (mSv)\n1,5 mGy\n", "--to|x=Sv", "the cell is in `mGy`"),
        ("id;x [1.000 t]\n1;5\n", "--to|x=kg", "`1.000` before a unit has two meanings"),
        ("id,x [10E9/L]\n1,5\n", "--to|x=1/mL", "`10E9` before a unit has two meanings"),
        ("id,area_sq_ft\n1,5\n", "--to|area_sq_ft=m", "area"),
    ]);
}

#[test]
fn the_list_has_each_unit_in_words() {
    table("when,v (km/h),T [C],t_s,\x1b[2Jx\n2020-01-01,1,2,3,4\n", "").prints(
        "\
column      unit  in words                     dimension
when
v           km/h  kilometers per hour          velocity
T           C     coulombs or degrees Celsius  charge or temperature
t_s         s     perhaps seconds              time
\\u{1b}[2Jx",
    );
}

#[test]
fn each_command_prints_what_the_manual_shows() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/tasks/tables.md");
    let manual = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let blocks = |start| manual.split(start).skip(1).map(|rest| rest.split("```").next().unwrap());
    let file = blocks("```text\n").next().unwrap();
    assert_eq!(blocks("$ convert --table log.csv").count(), 3);
    for example in blocks("$ convert --table log.csv") {
        let (flags, shown) = example.split_once('\n').unwrap();
        let run = table(file, &flags.replace(' ', "|"));
        assert_eq!(run.out + &run.err, shown);
    }
}

#[cfg(unix)]
#[test]
fn a_long_conversion_shows_its_progress_at_a_terminal() {
    // The pause makes it long, and the rows after that make it write.
    let rows = "yes 1,2 | head -n 40000";
    let script = format!(
        "(echo 'a,d (m)'; {rows}; sleep 1; {rows}) | \"$0\" --table - --to d=mm >/dev/null"
    );
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_convert")]);
    rexpect::session::spawn_command(shell, Some(30_000))
        .unwrap()
        .exp_string("converting: 0 MB")
        .unwrap();
}

#[test]
fn a_row_of_totals_is_refused_until_it_is_allowed() {
    let file = "day,t (°C),d (km)\n1,10,1\n2,20,2\nTotal,30,3\n";
    refuses(&[
        (file, "--to|t=K", "line 4, column 1 (`day`), cell `Total`: the row may hold totals"),
        (file, "--to|si", "`--allow-totals`"),
    ]);
    let converted = "day,t (°C),d (m)\n1,10,1000\n2,20,2000\nTotal,30,3000\n";
    converts(&[(file, "--allow-totals|--to|d=m", converted)]);
}
