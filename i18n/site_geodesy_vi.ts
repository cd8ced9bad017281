<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>SiteGeodesy</name>
    <message>
      <source>The cycle that the map shows</source>
      <translation>Chu kỳ đang hiện trên bản đồ</translation>
    </message>
    <message>
      <source>GPS-levelling check from a file</source>
      <translation>Kiểm tra đo cao GPS từ tệp</translation>
    </message>
    <message>
      <source>Verticality corrected for the deflection</source>
      <translation>Độ thẳng đứng có hiệu chỉnh độ lệch dây dọi</translation>
    </message>
    <message>
      <source>Baselines to site grid to distance check</source>
      <translation>Từ cạnh GNSS đến hệ tọa độ công trình và kiểm tra khoảng cách</translation>
    </message>
    <message>
      <source>Total station's file to network report</source>
      <translation>Từ tệp máy toàn đạc đến báo cáo bình sai</translation>
    </message>
    <message>
      <source>Levelling cycles to settlement report</source>
      <translation>Từ các chu kỳ thủy chuẩn đến báo cáo lún</translation>
    </message>
    <message>
      <source>Title block of reports</source>
      <translation>Khung tên báo cáo</translation>
    </message>
    <message>
      <source>Open the sample project</source>
      <translation>Mở dự án mẫu</translation>
    </message>
    <message>
      <source>Open an example model</source>
      <translation>Mở mô hình ví dụ</translation>
    </message>
    <message>
      <source>Show the sample files</source>
      <translation>Xem các tệp mẫu</translation>
    </message>
    <message>
      <source>Show the manual</source>
      <translation>Xem hướng dẫn sử dụng</translation>
    </message>
    <message>
      <source>Running the sample jobs…</source>
      <translation>Đang chạy các bài toán mẫu…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Hủy</translation>
    </message>
    <message>
      <source>Tick another group to see its job.</source>
      <translation>Đánh dấu nhóm khác để xem bài toán của nhóm đó.</translation>
    </message>
    <message>
      <source>Show the reports</source>
      <translation>Xem các báo cáo</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Mở tệp…</translation>
    </message>
    <message>
      <source>Save the job…</source>
      <translation>Lưu công việc…</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Báo cáo…</translation>
    </message>
    <message>
      <source>The command is on the clipboard. It writes into the folder where it is run.</source>
      <translation>Lệnh đã được chép vào bộ nhớ tạm. Kết quả sẽ ghi vào thư mục nơi chạy lệnh.</translation>
    </message>
    <message>
      <source>Add a DXF…</source>
      <translation>Thêm DXF…</translation>
    </message>
    <message>
      <source>Saved '{name}'.</source>
      <translation>Đã lưu '{name}'.</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>Mở thư mục</translation>
    </message>
    <message>
      <source>Import with options…</source>
      <translation>Nhập với tùy chọn…</translation>
    </message>
    <message>
      <source>Check a network</source>
      <translation>Kiểm tra lưới</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Hoàn tác</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Làm lại</translation>
    </message>
    <message>
      <source>Copy as a qgis_process command</source>
      <translation>Chép thành lệnh qgis_process</translation>
    </message>
    <message>
      <source>Click on the map to</source>
      <translation>Bấm trên bản đồ để</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>Chọn</translation>
    </message>
    <message>
      <source>Title block…</source>
      <translation>Khung tên…</translation>
    </message>
    <message>
      <source>'{name}' has nothing that QGIS can draw. Save it from CAD as an ASCII DXF.</source>
      <translation>'{name}' không có gì QGIS vẽ được. Hãy lưu từ CAD thành DXF dạng ASCII.</translation>
    </message>
    <message>
      <source>'{name}' lies far from the site's points. Check that it is drawn in design coordinates.</source>
      <translation>'{name}' nằm xa các điểm của công trình. Hãy kiểm tra bản vẽ có dùng tọa độ thiết kế không.</translation>
    </message>
    <message>
      <source>'{name}' was read as millimetres.</source>
      <translation>'{name}' được đọc theo đơn vị milimét.</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Thiết lập khác</translation>
    </message>
    <message>
      <source>none</source>
      <translation>không có</translation>
    </message>
    <message>
      <source>'{name}' holds this job's own input. Choose another file.</source>
      <translation>'{name}' chứa dữ liệu đầu vào của chính công việc này. Hãy chọn tệp khác.</translation>
    </message>
    <message>
      <source>GPS levelling</source>
      <translation>Đo cao GPS</translation>
    </message>
    <message>
      <source>Δ (mm)</source>
      <translation>Δ (mm)</translation>
    </message>
    <message>
      <source>Leave-one-out RMS (mm)</source>
      <translation>RMS kiểm tra chéo (mm)</translation>
    </message>
    <message>
      <source>Check RMS (mm)</source>
      <translation>RMS điểm kiểm tra (mm)</translation>
    </message>
    <message>
      <source>Site grid</source>
      <translation>Hệ tọa độ công trình</translation>
    </message>
    <message>
      <source>Plan (mm)</source>
      <translation>Mặt bằng (mm)</translation>
    </message>
    <message>
      <source>Height (mm)</source>
      <translation>Độ cao (mm)</translation>
    </message>
    <message>
      <source>RMS in plan (mm)</source>
      <translation>RMS mặt bằng (mm)</translation>
    </message>
    <message>
      <source>Scale minus 1 (ppm)</source>
      <translation>Hệ số tỷ lệ trừ 1 (ppm)</translation>
    </message>
    <message>
      <source>Total-station network</source>
      <translation>Lưới toàn đạc</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Trị kiểm định</translation>
    </message>
    <message>
      <source>Levelling network</source>
      <translation>Lưới thủy chuẩn</translation>
    </message>
    <message>
      <source>GNSS network</source>
      <translation>Lưới GNSS</translation>
    </message>
    <message>
      <source>Panel: {job}</source>
      <translation>Bảng kiểm tra: {job}</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Đã hủy. Không có gì bị thay đổi.</translation>
    </message>
    <message>
      <source>{label}: choose a layer, or open a file.</source>
      <translation>{label}: hãy chọn một lớp, hoặc mở một tệp.</translation>
    </message>
    <message>
      <source>{label}: the layer was removed, or cannot be opened. Choose another.</source>
      <translation>{label}: lớp đã bị xóa hoặc không mở được. Hãy chọn lớp khác.</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Không đạt</translation>
    </message>
    <message>
      <source>This project's panel was saved by a newer Site Geodesy. Update the plugin to open it.</source>
      <translation>Bảng kiểm tra của dự án này được lưu bằng phiên bản Site Geodesy mới hơn. Hãy cập nhật plugin để mở.</translation>
    </message>
    <message>
      <source>The panel's settings in this project are damaged. Choose the layer again.</source>
      <translation>Thiết lập của bảng kiểm tra trong dự án này bị hỏng. Hãy chọn lại lớp.</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Dùng</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Điểm kiểm tra</translation>
    </message>
    <message>
      <source>Exclude</source>
      <translation>Loại</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Điểm</translation>
    </message>
    <message>
      <source>Observation</source>
      <translation>Trị đo</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Lý do</translation>
    </message>
    <message>
      <source>Fitting…</source>
      <translation>Đang tính…</translation>
    </message>
    <message>
      <source>More warnings: {count}. Point here to read them.</source>
      <translation>Cảnh báo khác: {count}. Trỏ chuột vào đây để đọc.</translation>
    </message>
    <message>
      <source>{field} was changed by hand from {old}.</source>
      <translation>{field} đã được sửa tay, giá trị cũ là {old}.</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>Mở báo cáo</translation>
    </message>
    <message>
      <source>Verticality: Keangnam Tower A, Hanoi</source>
      <translation>Độ thẳng đứng: tháp A Keangnam, Hà Nội</translation>
    </message>
    <message>
      <source>GPS levelling (synthetic)</source>
      <translation>Đo cao GPS (mô phỏng)</translation>
    </message>
    <message>
      <source>Site grid and distances (synthetic)</source>
      <translation>Hệ tọa độ công trình và khoảng cách (mô phỏng)</translation>
    </message>
    <message>
      <source>Network adjustment (synthetic)</source>
      <translation>Bình sai lưới (mô phỏng)</translation>
    </message>
    <message>
      <source>Total-station network (synthetic)</source>
      <translation>Lưới toàn đạc (số liệu mô phỏng)</translation>
    </message>
    <message>
      <source>Settlement (synthetic)</source>
      <translation>Quan trắc lún (số liệu mô phỏng)</translation>
    </message>
    <message>
      <source>Displacement (synthetic)</source>
      <translation>Chuyển dịch (mô phỏng)</translation>
    </message>
    <message>
      <source>Setting out (synthetic)</source>
      <translation>Bố trí (mô phỏng)</translation>
    </message>
    <message>
      <source>Site Geodesy samples</source>
      <translation>Dữ liệu mẫu Site Geodesy</translation>
    </message>
    <message>
      <source>The day it is made</source>
      <translation>Ngày lập báo cáo</translation>
    </message>
    <message>
      <source>This project</source>
      <translation>Dự án này</translation>
    </message>
    <message>
      <source>All projects</source>
      <translation>Mọi dự án</translation>
    </message>
    <message>
      <source>As QGIS</source>
      <translation>Theo QGIS</translation>
    </message>
    <message>
      <source>Decimal comma in Vietnamese</source>
      <translation>Dùng dấu phẩy thập phân trong tiếng Việt</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Biểu trưng</translation>
    </message>
    <message>
      <source>Language of the report</source>
      <translation>Ngôn ngữ báo cáo</translation>
    </message>
    <message>
      <source>Import and export</source>
      <translation>Nhập và xuất dữ liệu</translation>
    </message>
    <message>
      <source>Frames and grids</source>
      <translation>Các hệ tọa độ</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Structures</source>
      <translation>Công trình</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Lưới khống chế</translation>
    </message>
    <message>
      <source>Setting out</source>
      <translation>Bố trí</translation>
    </message>
    <message>
      <source>Report ({job})</source>
      <translation>Báo cáo ({job})</translation>
    </message>
    <message>
      <source>{name} is not a number. Correct it.</source>
      <translation>{name} không phải là số. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>'{label}' is {value:g}, which allows 1:{value:g} and would pass anything. Give the N of 1:N: 0.1 % is 1000.</source>
      <translation>'{label}' là {value:g}, tức cho phép 1:{value:g} nên gì cũng đạt. Hãy nhập N của 1:N: 0,1 % là 1000.</translation>
    </message>
    <message>
      <source>The layer for {name} could not be opened. Choose it again.</source>
      <translation>Không mở được lớp cho {name}. Hãy chọn lại.</translation>
    </message>
    <message>
      <source>Only the rows of {layer} that pass its filter were used: {filter}</source>
      <translation>Chỉ dùng các hàng của {layer} thỏa mãn bộ lọc của lớp: {filter}</translation>
    </message>
    <message>
      <source>Only {used} of the {total} features of {layer} were used: the selection left out {count}.</source>
      <translation>Chỉ {used} trong {total} đối tượng của {layer} được dùng: vùng chọn đã bỏ qua {count}.</translation>
    </message>
    <message>
      <source>The CRS of {layer} has units of {unit:.7g} m. Results are in metres.</source>
      <translation>Hệ tọa độ của {layer} có đơn vị {unit:.7g} m. Kết quả tính bằng mét.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS '{crs}'. Correct it, or leave it empty.</source>
      <translation>QGIS không biết hệ tọa độ '{crs}'. Hãy sửa lại hoặc để trống.</translation>
    </message>
    <message>
      <source>{part}: {message}</source>
      <translation>{part}: {message}</translation>
    </message>
    <message>
      <source>In the OSGeo4W Shell, run: python -m pip install {library}</source>
      <translation>Trong OSGeo4W Shell, chạy: python -m pip install {library}</translation>
    </message>
    <message>
      <source>In the QGIS Python console, run: import pip; pip.main(['install', '{library}'])</source>
      <translation>Trong bảng lệnh Python của QGIS, chạy: import pip; pip.main(['install', '{library}'])</translation>
    </message>
    <message>
      <source>Install your system's package, for example: sudo apt install python3-{library}</source>
      <translation>Cài gói của hệ điều hành, ví dụ: sudo apt install python3-{library}</translation>
    </message>
    <message>
      <source>This algorithm needs the Python package {library}. {remedy}. Then restart QGIS.</source>
      <translation>Thuật toán này cần gói Python {library}. {remedy}. Sau đó khởi động lại QGIS.</translation>
    </message>
    <message>
      <source>From field</source>
      <translation>Trường điểm đầu</translation>
    </message>
    <message>
      <source>To field</source>
      <translation>Trường điểm cuối</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Dữ liệu vào</translation>
    </message>
    <message>
      <source>Verdict: {verdict}</source>
      <translation>Kết luận: {verdict}</translation>
    </message>
    <message>
      <source>The format of {name} moves positions to WGS 84, while its heights stay on {datum}. → Use it for viewing only, and a GeoPackage for further work.</source>
      <translation>Định dạng của {name} chuyển vị trí sang WGS 84, còn độ cao vẫn ở {datum}. → Chỉ dùng tệp này để xem; để tính tiếp, hãy dùng GeoPackage.</translation>
    </message>
    <message>
      <source>The format of {name} may not keep the coordinate epoch. A GeoPackage does.</source>
      <translation>Định dạng của {name} có thể không lưu được thời điểm tọa độ. GeoPackage thì lưu được.</translation>
    </message>
    <message>
      <source>The results in {name} are in metres, though its CRS is not. → To import it, add (m) to their headers.</source>
      <translation>Kết quả trong {name} tính bằng mét, dù hệ tọa độ của nó thì không. → Để nhập lại, hãy thêm (m) vào tiêu đề cột.</translation>
    </message>
    <message>
      <source>The format of {name} cannot name this CRS, and will open as WGS 84. A GeoPackage can.</source>
      <translation>Định dạng của {name} không ghi được hệ tọa độ này và sẽ mở ra như WGS 84. GeoPackage thì ghi được.</translation>
    </message>
    <message>
      <source>Left empty, the field called {role} is used, or a usual spelling of it.</source>
      <translation>Nếu để trống, dùng trường tên là {role}, hoặc một cách viết thông dụng của tên đó.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Hệ tọa độ</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tất cả các tệp</translation>
    </message>
    <message>
      <source>Its extension chooses the form: .html, .pdf, .docx or .xlsx.</source>
      <translation>Phần mở rộng quyết định dạng tệp: .html, .pdf, .docx hoặc .xlsx.</translation>
    </message>
    <message>
      <source>The log and the layers follow QGIS.</source>
      <translation>Nhật ký và các lớp vẫn theo ngôn ngữ của QGIS.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>Verdict: ok, warn, fail or unchecked</source>
      <translation>Kết luận: ok, warn, fail hoặc unchecked</translation>
    </message>
    <message>
      <source>The finding that decided the verdict</source>
      <translation>Nhận xét quyết định kết luận</translation>
    </message>
    <message>
      <source>Number of rows whose status is fail</source>
      <translation>Số hàng có trạng thái fail</translation>
    </message>
    <message>
      <source>By the field and the CRS</source>
      <translation>Theo trường và hệ tọa độ</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Mét</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Foot</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Foot trắc địa Mỹ</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Trường tên điểm</translation>
    </message>
    <message>
      <source>Ellipsoidal height field</source>
      <translation>Trường độ cao trắc địa</translation>
    </message>
    <message>
      <source>Left empty, h_ell is used, or else Z. A missing height is never taken as zero.</source>
      <translation>Nếu để trống, dùng h_ell, không có thì dùng Z. Độ cao bị thiếu không bao giờ được coi là 0.</translation>
    </message>
    <message>
      <source>Unit of heights</source>
      <translation>Đơn vị độ cao</translation>
    </message>
    <message>
      <source>By default h_ell is in metres, and Z or any other field is in the unit of the CRS.</source>
      <translation>Mặc định h_ell tính bằng mét, còn Z và các trường khác theo đơn vị của hệ tọa độ.</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Các điểm</translation>
    </message>
    <message>
      <source>Tolerance (mm)</source>
      <translation>Dung sai (mm)</translation>
    </message>
    <message>
      <source>Relative weights, such as 1/σ². Left empty, all points count equally.</source>
      <translation>Trọng số tương đối, ví dụ 1/σ². Nếu để trống, mọi điểm có trọng số bằng nhau.</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Trường trọng số</translation>
    </message>
    <message>
      <source>Leave blunders out</source>
      <translation>Loại bỏ sai số thô</translation>
    </message>
    <message>
      <source>Otherwise they are flagged, but stay in the computation.</source>
      <translation>Nếu không, chúng được đánh dấu nhưng vẫn tham gia tính toán.</translation>
    </message>
    <message>
      <source>Packed, 21.0106 is 21°01′06″. Angles with marks or spaces are always recognised.</source>
      <translation>Ở dạng viết liền, 21.0106 là 21°01′06″. Góc có ký hiệu hoặc dấu cách luôn được nhận dạng.</translation>
    </message>
    <message>
      <source>Angles without marks</source>
      <translation>Góc không có ký hiệu</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Tự nhận dạng</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Độ thập phân</translation>
    </message>
    <message>
      <source>Packed dd.mmss</source>
      <translation>Viết liền dd.mmss</translation>
    </message>
    <message>
      <source>The EDM's standard error is this constant plus this many millimetres per kilometre.</source>
      <translation>Sai số trung phương đo dài (EDM) bằng hằng số này cộng số milimét này trên mỗi kilômét.</translation>
    </message>
    <message>
      <source>EDM constant (mm)</source>
      <translation>Sai số EDM, phần cố định (mm)</translation>
    </message>
    <message>
      <source>EDM scale (ppm)</source>
      <translation>Sai số EDM, phần tỷ lệ (ppm)</translation>
    </message>
    <message>
      <source>Ground lengths</source>
      <translation>Chiều dài trên thực địa</translation>
    </message>
    <message>
      <source>How many times their true size vectors and ellipses are drawn. Left empty, a round factor is chosen.</source>
      <translation>Số lần phóng đại vectơ và elip so với kích thước thật. Nếu để trống, tự chọn một hệ số tròn.</translation>
    </message>
    <message>
      <source>Exaggeration</source>
      <translation>Hệ số phóng đại</translation>
    </message>
    <message>
      <source>Northing field</source>
      <translation>Trường tọa độ Bắc</translation>
    </message>
    <message>
      <source>Easting field</source>
      <translation>Trường tọa độ Đông</translation>
    </message>
    <message>
      <source>Saved by the algorithm that fits a site grid.</source>
      <translation>Do thuật toán lập hệ tọa độ công trình lưu ra.</translation>
    </message>
    <message>
      <source>A report cannot be written as '{name}'. End its name in .pdf, .docx, .xlsx or .html.</source>
      <translation>Không thể ghi báo cáo thành '{name}'. Hãy đặt tên có đuôi .pdf, .docx, .xlsx hoặc .html.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Thiết lập</translation>
    </message>
    <message>
      <source>Input: {label}</source>
      <translation>Số liệu đầu vào: {label}</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>có</translation>
    </message>
    <message>
      <source>no</source>
      <translation>không</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Điểm kiểm tra</translation>
    </message>
    <message>
      <source>Names, separated by commas, to withhold from the fit and test it with.</source>
      <translation>Tên các điểm, cách nhau bằng dấu phẩy, không tham gia phép khớp mà dùng để kiểm tra.</translation>
    </message>
    <message>
      <source>Excluded points</source>
      <translation>Điểm bị loại</translation>
    </message>
    <message>
      <source>Names, separated by commas. They count in no fit and no verdict, and the report lists them.</source>
      <translation>Các tên, cách nhau bằng dấu phẩy. Chúng không tham gia tính toán hay kết luận, và được liệt kê trong báo cáo.</translation>
    </message>
    <message>
      <source>Role field</source>
      <translation>Trường vai trò</translation>
    </message>
    <message>
      <source>It holds control, check or excluded.</source>
      <translation>Chứa control, check hoặc excluded.</translation>
    </message>
    <message>
      <source>An observation with true, 1, yes, x or a reason in it counts in no fit and no verdict.</source>
      <translation>Trị đo có true, 1, yes, x hoặc một lý do trong trường này sẽ không tham gia tính toán hay kết luận.</translation>
    </message>
    <message>
      <source>Field that marks excluded observations</source>
      <translation>Trường đánh dấu trị đo bị loại</translation>
    </message>
    <message>
      <source>Reason field</source>
      <translation>Trường lý do</translation>
    </message>
    <message>
      <source>Why each was excluded, or a remark on any other, for the report.</source>
      <translation>Lý do loại từng điểm, hoặc ghi chú cho điểm khác, để đưa vào báo cáo.</translation>
    </message>
    <message>
      <source>write control, check or excluded.</source>
      <translation>hãy ghi control, check hoặc excluded.</translation>
    </message>
    <message>
      <source>write check or 1 for a check point, and control or 0 for any other.</source>
      <translation>hãy ghi check hoặc 1 cho điểm kiểm tra, control hoặc 0 cho điểm khác.</translation>
    </message>
    <message>
      <source>Excluded: {names}.</source>
      <translation>Bị loại: {names}.</translation>
    </message>
    <message>
      <source>PROJ pipeline</source>
      <translation>Chuỗi lệnh PROJ</translation>
    </message>
    <message>
      <source>'{name}' failed its checks when it was fitted. → Mend that fit, and save it again.</source>
      <translation>'{name}' không đạt các phép kiểm tra khi được tính. → Hãy sửa lần tính đó rồi lưu lại.</translation>
    </message>
    <message>
      <source>Nothing checked '{name}' when it was fitted.</source>
      <translation>'{name}' chưa được kiểm tra khi được tính.</translation>
    </message>
    <message>
      <source>a standard error cannot be negative. Correct it.</source>
      <translation>sai số trung phương không được âm. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>fields {fields}, else {sigma}</source>
      <translation>các trường {fields}, nếu không có thì {sigma}</translation>
    </message>
    <message>
      <source>Standard error of a coordinate</source>
      <translation>Sai số trung phương tọa độ</translation>
    </message>
    <message>
      <source>{name} cannot be appended to a layer. Write it by itself, and merge the layers.</source>
      <translation>Không thể ghi nối {name} vào một lớp. Hãy ghi riêng rồi gộp các lớp.</translation>
    </message>
    <message>
      <source>There is no place for the output {name}. Choose a file or a temporary layer.</source>
      <translation>Chưa có nơi lưu đầu ra {name}. Hãy chọn một tệp hoặc lớp tạm.</translation>
    </message>
    <message>
      <source>The surface is written as a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>Mặt ζ được ghi dưới dạng GeoTIFF. Hãy đặt tên tệp có đuôi .tif.</translation>
    </message>
    <message>
      <source>Apply a site grid</source>
      <translation>Áp dụng hệ tọa độ công trình</translation>
    </message>
    <message>
      <source>Gives GNSS points their site coordinates from a saved grid, or design points their latitude and longitude.

Points on another datum are transformed in 3D, or refused if no such transformation is known.</source>
      <translation>Tính tọa độ công trình cho các điểm GNSS theo hệ tọa độ đã lưu, hoặc tính vĩ độ và kinh độ cho các điểm thiết kế.

Điểm thuộc hệ quy chiếu khác được tính chuyển 3D, hoặc bị từ chối nếu không có phép tính chuyển đó.</translation>
    </message>
    <message>
      <source>Site coordinates, or for the inverse, geodetic ones.</source>
      <translation>Tọa độ công trình, hoặc tọa độ trắc địa khi tính ngược.</translation>
    </message>
    <message>
      <source>GNSS points, or for the inverse, a table with northing and easting.</source>
      <translation>Các điểm GNSS, hoặc bảng có tọa độ Bắc và Đông khi tính ngược.</translation>
    </message>
    <message>
      <source>Inverse: from site coordinates</source>
      <translation>Tính ngược: từ tọa độ công trình</translation>
    </message>
    <message>
      <source>Places design points on the map, on the grid's datum.</source>
      <translation>Đưa các điểm thiết kế lên bản đồ, theo hệ quy chiếu của hệ tọa độ công trình.</translation>
    </message>
    <message>
      <source>Levelled height field</source>
      <translation>Trường độ cao thủy chuẩn</translation>
    </message>
    <message>
      <source>Site points</source>
      <translation>Điểm trong hệ tọa độ công trình</translation>
    </message>
    <message>
      <source>There is no CRS on {layer}. If it holds site coordinates, tick 'Inverse'. If it holds GNSS points, set their real CRS.</source>
      <translation>Không có hệ tọa độ cho {layer}. Nếu đó là tọa độ công trình, hãy chọn 'Tính ngược'. Nếu đó là các điểm GNSS, hãy gán đúng hệ tọa độ của chúng.</translation>
    </message>
    <message>
      <source>Where a point or the grid has no levelled height, the point is placed at site height and h_ell is NULL.</source>
      <translation>Khi điểm hoặc hệ tọa độ công trình không có độ cao thủy chuẩn, điểm được đặt ở độ cao mặt chiếu và h_ell là NULL.</translation>
    </message>
    <message>
      <source>Check distances</source>
      <translation>Kiểm tra khoảng cách</translation>
    </message>
    <message>
      <source>Compares distances from coordinates with horizontal distances measured by a total station.

A side's standard error is that of the EDM and of its two points. It gets a warning beyond twice that. It fails below the required 1:N or, without one, beyond about three times that error.</source>
      <translation>So sánh khoảng cách tính từ tọa độ với khoảng cách ngang đo bằng máy toàn đạc điện tử.

Sai số trung phương của một cạnh gồm sai số của máy đo dài và của hai điểm đầu mút. Cạnh bị cảnh báo khi vượt hai lần sai số đó. Cạnh không đạt khi kém hơn 1:N yêu cầu hoặc, nếu không có yêu cầu, khi vượt khoảng ba lần sai số đó.</translation>
    </message>
    <message>
      <source>With site_n and site_e, or else in a projected or local CRS.</source>
      <translation>Có site_n và site_e, hoặc thuộc hệ tọa độ phép chiếu hay cục bộ.</translation>
    </message>
    <message>
      <source>Measured distances</source>
      <translation>Khoảng cách đo</translation>
    </message>
    <message>
      <source>from_pt, to_pt and the horizontal distance in metres.</source>
      <translation>from_pt, to_pt và khoảng cách ngang tính bằng mét.</translation>
    </message>
    <message>
      <source>Standard error of a coordinate (mm)</source>
      <translation>Sai số trung phương tọa độ (mm)</translation>
    </message>
    <message>
      <source>The fields sd_n_mm and sd_e_mm take its place where the layer has them.</source>
      <translation>Các trường sd_n_mm và sd_e_mm sẽ thay thế nếu lớp có chúng.</translation>
    </message>
    <message>
      <source>Required N of 1:N</source>
      <translation>Mẫu số N yêu cầu của 1:N</translation>
    </message>
    <message>
      <source>100000 allows 10 mm in a kilometre.</source>
      <translation>100000 cho phép lệch 10 mm trên một kilômét.</translation>
    </message>
    <message>
      <source>Distance field</source>
      <translation>Trường khoảng cách</translation>
    </message>
    <message>
      <source>Checked distances</source>
      <translation>Khoảng cách đã kiểm tra</translation>
    </message>
    <message>
      <source>A line for each measured side.</source>
      <translation>Mỗi cạnh đo là một đường.</translation>
    </message>
    <message>
      <source>Distances in a national grid differ from those on the ground by its scale and the height.</source>
      <translation>Khoảng cách trong hệ tọa độ quốc gia khác khoảng cách thực địa do tỷ lệ chiếu và độ cao.</translation>
    </message>
    <message>
      <source>a side needs two different points and a length above zero. Correct it.</source>
      <translation>cạnh cần hai điểm khác nhau và chiều dài lớn hơn 0. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>EDM</source>
      <translation>EDM</translation>
    </message>
    <message>
      <source>Points on no side</source>
      <translation>Điểm không thuộc cạnh nào</translation>
    </message>
    <message>
      <source>Only in {layer}: {names}.</source>
      <translation>Chỉ có trong {layer}: {names}.</translation>
    </message>
    <message>
      <source>Not matched, though the other layer has almost the same name: {names}.</source>
      <translation>Không ghép được, dù lớp kia có tên gần giống: {names}.</translation>
    </message>
    <message>
      <source>There are no common points: {first} has {some}, and {second} has {others}. Give a point the same name in both.</source>
      <translation>Không có điểm song trùng: {first} có {some}, còn {second} có {others}. Hãy đặt cùng tên cho một điểm ở cả hai lớp.</translation>
    </message>
    <message>
      <source>{names} cannot be a check point, because it is not in both layers. Take it off the list.</source>
      <translation>{names} không thể là điểm kiểm tra vì không có ở cả hai lớp. Hãy bỏ khỏi danh sách.</translation>
    </message>
    <message>
      <source>{names} cannot be a check point without known coordinates. Fill them in, or take it off the list.</source>
      <translation>{names} không thể là điểm kiểm tra khi chưa có tọa độ đã biết. Hãy điền tọa độ, hoặc bỏ khỏi danh sách.</translation>
    </message>
    <message>
      <source>Exaggerated arrows from the computed towards the known position.</source>
      <translation>Mũi tên phóng đại, từ vị trí tính được hướng tới vị trí đã biết.</translation>
    </message>
    <message>
      <source>Deviation vectors</source>
      <translation>Vectơ độ lệch</translation>
    </message>
    <message>
      <source>Compare points</source>
      <translation>So sánh điểm</translation>
    </message>
    <message>
      <source>Gives each point's deviation from the known point of the same name, without fitting anything.

Deviations are the reference minus the input, along the reference's grid, or true north and east if it is geographic. A reference with no CRS is compared with the input's site coordinates.</source>
      <translation>Tính độ lệch của từng điểm so với điểm đã biết cùng tên, không dùng phép khớp nào.

Độ lệch bằng giá trị tham chiếu trừ giá trị đầu vào, theo các trục của hệ tọa độ lớp tham chiếu, hoặc theo hướng Bắc và Đông thực nếu đó là hệ tọa độ địa lý. Lớp tham chiếu không có hệ tọa độ được so với tọa độ công trình của lớp đầu vào.</translation>
    </message>
    <message>
      <source>The points to check.</source>
      <translation>Các điểm cần kiểm tra.</translation>
    </message>
    <message>
      <source>Known points</source>
      <translation>Điểm đã biết</translation>
    </message>
    <message>
      <source>In any CRS, or a table of design coordinates.</source>
      <translation>Thuộc hệ tọa độ bất kỳ, hoặc là bảng tọa độ thiết kế.</translation>
    </message>
    <message>
      <source>It holds in plan and in height separately. Without it, nothing passes or fails.</source>
      <translation>Áp dụng riêng cho mặt bằng và độ cao. Nếu để trống, không đánh giá đạt hay không đạt.</translation>
    </message>
    <message>
      <source>Compared points</source>
      <translation>Điểm đã so sánh</translation>
    </message>
    <message>
      <source>The input points, at their true place.</source>
      <translation>Các điểm đầu vào, tại vị trí thực.</translation>
    </message>
    <message>
      <source>RMS of the deviations in plan (mm)</source>
      <translation>RMS độ lệch mặt bằng (mm)</translation>
    </message>
    <message>
      <source>RMS of the deviations in height (mm)</source>
      <translation>RMS độ lệch độ cao (mm)</translation>
    </message>
    <message>
      <source>The layer was compared with itself. → Choose the known points.</source>
      <translation>Lớp đã được so sánh với chính nó. → Hãy chọn lớp điểm đã biết.</translation>
    </message>
    <message>
      <source>the levelled heights</source>
      <translation>độ cao thủy chuẩn</translation>
    </message>
    <message>
      <source>the ellipsoidal heights</source>
      <translation>độ cao trắc địa</translation>
    </message>
    <message>
      <source>Deviations in height</source>
      <translation>Độ lệch độ cao</translation>
    </message>
    <message>
      <source>Fit a site grid</source>
      <translation>Lập hệ tọa độ công trình</translation>
    </message>
    <message>
      <source>Takes GNSS points into the design's own grid, so that distances match a total station's on the ground.

Common points match by name. Two give a grid with no check; use four or more. Each is judged by its leave-one-out deviation.

The grid is saved as a file to apply later, as an exact PROJ pipeline, and as a CRS for CAD drawings.</source>
      <translation>Tính chuyển các điểm GNSS về hệ tọa độ riêng của thiết kế, để khoảng cách khớp với số đo thực địa của máy toàn đạc điện tử.

Điểm song trùng được ghép theo tên. Hai điểm đủ để lập hệ tọa độ nhưng không có kiểm tra; nên dùng từ bốn điểm trở lên. Mỗi điểm được đánh giá theo độ lệch kiểm tra chéo (bỏ một điểm).

Hệ tọa độ được lưu thành tệp để áp dụng sau, thành chuỗi lệnh PROJ chính xác, và thành định nghĩa hệ tọa độ cho bản vẽ CAD.</translation>
    </message>
    <message>
      <source>Points with ellipsoidal heights, in any geographic, projected or geocentric CRS.</source>
      <translation>Các điểm có độ cao trắc địa, thuộc hệ tọa độ địa lý, phép chiếu hoặc địa tâm bất kỳ.</translation>
    </message>
    <message>
      <source>Design coordinates</source>
      <translation>Tọa độ thiết kế</translation>
    </message>
    <message>
      <source>name, with northing and easting, h_level, or all three.</source>
      <translation>name, kèm northing và easting, h_level, hoặc cả ba.</translation>
    </message>
    <message>
      <source>For leave-one-out deviations at control points, and for deviations at check points.</source>
      <translation>Dùng cho độ lệch kiểm tra chéo tại điểm khống chế và độ lệch tại điểm kiểm tra.</translation>
    </message>
    <message>
      <source>Keep the scale at 1</source>
      <translation>Giữ hệ số tỷ lệ bằng 1</translation>
    </message>
    <message>
      <source>Distances then stay ground distances at the site height.</source>
      <translation>Khi đó khoảng cách vẫn là khoảng cách thực địa ở độ cao mặt chiếu.</translation>
    </message>
    <message>
      <source>Site height, ellipsoidal (m)</source>
      <translation>Độ cao mặt chiếu, theo độ cao trắc địa (m)</translation>
    </message>
    <message>
      <source>Left empty, it is the mean of the common points.</source>
      <translation>Nếu để trống, lấy trung bình của các điểm song trùng.</translation>
    </message>
    <message>
      <source>Plain tangent plane</source>
      <translation>Mặt phẳng tiếp tuyến đơn thuần</translation>
    </message>
    <message>
      <source>Points are not first moved to the site height, so coordinates depend on height.</source>
      <translation>Các điểm không được đưa trước về độ cao mặt chiếu, nên tọa độ phụ thuộc vào độ cao.</translation>
    </message>
    <message>
      <source>An inclined plane follows the slope of ζ, and needs three levelled points.</source>
      <translation>Mặt phẳng nghiêng bám theo độ dốc của ζ và cần ba điểm có độ cao thủy chuẩn.</translation>
    </message>
    <message>
      <source>To apply to other points later.</source>
      <translation>Để áp dụng cho các điểm khác sau này.</translation>
    </message>
    <message>
      <source>CRS file</source>
      <translation>Tệp hệ tọa độ</translation>
    </message>
    <message>
      <source>The grid as a CRS, for drawings in design coordinates.</source>
      <translation>Định nghĩa hệ tọa độ công trình, dùng cho bản vẽ theo tọa độ thiết kế.</translation>
    </message>
    <message>
      <source>True azimuth of the site's north (°)</source>
      <translation>Phương vị thực của hướng Bắc công trình (°)</translation>
    </message>
    <message>
      <source>Worst error of the exported CRS (mm)</source>
      <translation>Sai số lớn nhất của hệ tọa độ xuất ra (mm)</translation>
    </message>
    <message>
      <source>The CRS, as WKT</source>
      <translation>Hệ tọa độ, dạng WKT</translation>
    </message>
    <message>
      <source>The design has heights, but none at a control point, so the grid is in plan only.</source>
      <translation>Thiết kế có độ cao nhưng không điểm khống chế nào có, nên hệ tọa độ chỉ có mặt bằng.</translation>
    </message>
    <message>
      <source>From topocentric coordinates</source>
      <translation>Tính chuyển từ tọa độ địa diện chân trời</translation>
    </message>
    <message>
      <source>Turns north, east and up from an origin back into geodetic and geocentric coordinates.

The input may be a plain table. The points are placed on the map by their computed positions.</source>
      <translation>Tính chuyển các thành phần Bắc, Đông và đứng so với điểm gốc về tọa độ trắc địa và tọa độ vuông góc không gian địa tâm.

Đầu vào có thể chỉ là một bảng. Các điểm được đưa lên bản đồ theo vị trí tính được.</translation>
    </message>
    <message>
      <source>A layer or table with north, east and up in metres.</source>
      <translation>Lớp hoặc bảng có north, east và up tính bằng mét.</translation>
    </message>
    <message>
      <source>The CRS of the result, and so the datum of the origin. Left empty, it is the layer's, or WGS 84.</source>
      <translation>Hệ tọa độ của kết quả, cũng xác định hệ quy chiếu của điểm gốc. Nếu để trống, lấy theo lớp, hoặc WGS 84.</translation>
    </message>
    <message>
      <source>North field</source>
      <translation>Trường thành phần Bắc</translation>
    </message>
    <message>
      <source>East field</source>
      <translation>Trường thành phần Đông</translation>
    </message>
    <message>
      <source>Up field</source>
      <translation>Trường thành phần đứng</translation>
    </message>
    <message>
      <source>Geodetic points</source>
      <translation>Điểm theo tọa độ trắc địa</translation>
    </message>
    <message>
      <source>The input's rows, at their computed place.</source>
      <translation>Các hàng đầu vào, tại vị trí tính được.</translation>
    </message>
    <message>
      <source>'{crs}' is not tied to the Earth. Assign the points' real CRS.</source>
      <translation>'{crs}' không gắn với Trái Đất. Hãy gán đúng hệ tọa độ của các điểm.</translation>
    </message>
    <message>
      <source>Origin on {datum}: {origin}</source>
      <translation>Điểm gốc trong {datum}: {origin}</translation>
    </message>
    <message>
      <source>The layer is on {own}, but the origin was taken to be on {chosen}. Nothing was transformed.</source>
      <translation>Lớp thuộc {own}, nhưng điểm gốc được coi là thuộc {chosen}. Không có phép chuyển đổi nào được thực hiện.</translation>
    </message>
    <message>
      <source>Helmert transformation</source>
      <translation>Tính chuyển Helmert</translation>
    </message>
    <message>
      <source>Fits a transformation to the points that two layers share by name, and moves every input point into the target's system.

The 2D models work on plane coordinates. The 3D similarity is exact for any rotation, and works in geocentric coordinates for geographic and geocentric layers, and for a projected layer that is fitted to or from one.</source>
      <translation>Xác định phép tính chuyển từ các điểm cùng tên ở hai lớp, rồi đưa mọi điểm đầu vào sang hệ đích.

Các mô hình 2D dùng tọa độ phẳng. Phép đồng dạng 3D chính xác với mọi góc xoay, và dùng tọa độ địa tâm cho các lớp có hệ tọa độ địa lý hoặc địa tâm, cũng như cho lớp trong phép chiếu bản đồ được tính chuyển với một lớp như vậy.</translation>
    </message>
    <message>
      <source>Shift in X, or east (m)</source>
      <translation>Tịnh tiến theo X, hoặc hướng Đông (m)</translation>
    </message>
    <message>
      <source>Shift in Y, or north (m)</source>
      <translation>Tịnh tiến theo Y, hoặc hướng Bắc (m)</translation>
    </message>
    <message>
      <source>Shift in Z (m)</source>
      <translation>Tịnh tiến theo Z (m)</translation>
    </message>
    <message>
      <source>Rotation about {axis} (coordinate frame)</source>
      <translation>Góc xoay quanh trục {axis} (quy ước xoay hệ trục)</translation>
    </message>
    <message>
      <source>Azimuth of the target's north in the input (°)</source>
      <translation>Phương vị của hướng Bắc hệ đích trong hệ đầu vào (°)</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Hệ số tỷ lệ</translation>
    </message>
    <message>
      <source>Standard error of unit weight (m)</source>
      <translation>Sai số trung phương trọng số đơn vị (m)</translation>
    </message>
    <message>
      <source>The points to transform, with the common points among them.</source>
      <translation>Các điểm cần tính chuyển, gồm cả các điểm song trùng.</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Điểm trong hệ đích</translation>
    </message>
    <message>
      <source>The common points in the target's system.</source>
      <translation>Các điểm song trùng trong hệ đích.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Mô hình</translation>
    </message>
    <message>
      <source>A rigid fit keeps the scale; an affine one lets it differ by direction.</source>
      <translation>Phép dời hình giữ nguyên tỷ lệ; phép affine cho tỷ lệ thay đổi theo hướng.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Điểm đã tính chuyển</translation>
    </message>
    <message>
      <source>In the target's system, with plane or geocentric fields to suit.</source>
      <translation>Trong hệ đích, với các trường tọa độ phẳng hoặc địa tâm tương ứng.</translation>
    </message>
    <message>
      <source>A 2D model leaves heights as they were: any Z is still on the input's datum.</source>
      <translation>Mô hình 2D giữ nguyên độ cao: Z nếu có vẫn thuộc hệ quy chiếu đầu vào.</translation>
    </message>
    <message>
      <source>The scale is {scale:.6g}, far from 1. → If both layers are in metres, check them.</source>
      <translation>Hệ số tỷ lệ là {scale:.6g}, khác xa 1. → Nếu cả hai lớp đều tính bằng mét, hãy kiểm tra lại.</translation>
    </message>
    <message>
      <source>target</source>
      <translation>đích</translation>
    </message>
    <message>
      <source>The fit and its pipeline use the geocentric coordinates of {layer}.</source>
      <translation>Phép tính chuyển và chuỗi PROJ của nó dùng tọa độ địa tâm của {layer}.</translation>
    </message>
    <message>
      <source>The levelled heights of {layer} stand in for ellipsoidal ones, so the parameters absorb ζ and hold for this site only.</source>
      <translation>Độ cao thủy chuẩn của {layer} được dùng thay cho độ cao trắc địa, nên các tham số bao gồm cả ζ và chỉ đúng cho khu vực này.</translation>
    </message>
    <message>
      <source>A 2D model needs plane coordinates, and {layer} is geographic or geocentric. Choose the 3D model, or use 'Fit a site grid'.</source>
      <translation>Mô hình 2D cần tọa độ phẳng, mà {layer} có tọa độ địa lý hoặc địa tâm. Hãy chọn mô hình 3D, hoặc dùng 'Lập hệ tọa độ công trình'.</translation>
    </message>
    <message>
      <source>The heights of {layer} were taken along a straight axis. Levelled heights follow the Earth's curve, which leaves it by {mm:.0f} mm over these points. → If they are levelled, use 'Fit a site grid'.</source>
      <translation>Độ cao của {layer} được coi là đo theo một trục thẳng. Độ cao thủy chuẩn đi theo độ cong Trái Đất, lệch tới {mm:.0f} mm trên các điểm này. → Nếu đó là độ cao thủy chuẩn, hãy dùng 'Lập hệ tọa độ công trình'.</translation>
    </message>
    <message>
      <source>The 3D model needs a height for {place}. Give it one, or choose a 2D model.</source>
      <translation>Mô hình 3D cần độ cao của {place}. Hãy bổ sung, hoặc chọn mô hình 2D.</translation>
    </message>
    <message>
      <source>Decimal degrees on the points' datum.</source>
      <translation>Độ thập phân, theo hệ quy chiếu của các điểm.</translation>
    </message>
    <message>
      <source>The ellipsoidal height of the plane, such as the foundation level.</source>
      <translation>Độ cao trắc địa của mặt phẳng, chẳng hạn độ cao mặt móng.</translation>
    </message>
    <message>
      <source>Origin latitude (°)</source>
      <translation>Vĩ độ điểm gốc (°)</translation>
    </message>
    <message>
      <source>Origin longitude (°)</source>
      <translation>Kinh độ điểm gốc (°)</translation>
    </message>
    <message>
      <source>Origin height (m)</source>
      <translation>Độ cao điểm gốc (m)</translation>
    </message>
    <message>
      <source>To topocentric coordinates</source>
      <translation>Tính chuyển sang tọa độ địa diện chân trời</translation>
    </message>
    <message>
      <source>Gives each point's north, east and up from an origin, on the layer's own datum.

The origin is a named point, given coordinates or the centroid. Up follows the ellipsoid's normal at the origin, so it is not a levelled height: curve_mm is how far the plane has left the level surface.</source>
      <translation>Tính các thành phần Bắc, Đông và đứng của từng điểm so với điểm gốc, theo hệ quy chiếu của lớp.

Điểm gốc là điểm chọn theo tên, tọa độ cho trước hoặc trọng tâm. Trục đứng theo pháp tuyến ellipsoid tại điểm gốc, nên không phải độ cao thủy chuẩn: curve_mm là khoảng cách từ mặt phẳng tới mặt thủy chuẩn.</translation>
    </message>
    <message>
      <source>Origin point</source>
      <translation>Tên điểm gốc</translation>
    </message>
    <message>
      <source>Its first occurrence is used. Left empty, the centroid is.</source>
      <translation>Dùng điểm đầu tiên mang tên này. Nếu để trống, dùng trọng tâm.</translation>
    </message>
    <message>
      <source>Topocentric points</source>
      <translation>Điểm theo tọa độ địa diện chân trời</translation>
    </message>
    <message>
      <source>Give the origin one way: ORIGIN_NAME, or both ORIGIN_LAT and ORIGIN_LON, or none of them.</source>
      <translation>Chỉ cho điểm gốc theo một cách: ORIGIN_NAME, hoặc cả ORIGIN_LAT và ORIGIN_LON, hoặc để trống tất cả.</translation>
    </message>
    <message>
      <source>Export points</source>
      <translation>Xuất điểm</translation>
    </message>
    <message>
      <source>Writes site or plane coordinates and levelled heights for an instrument or for CAD, in metres to 0.1 mm.

A name or a value that the format cannot hold is refused, and never cut.</source>
      <translation>Ghi tọa độ công trình hoặc tọa độ phẳng và độ cao thủy chuẩn để dùng cho máy đo hoặc CAD, theo đơn vị mét, lấy đến 0.1 mm.

Tên hoặc giá trị mà định dạng không chứa được sẽ bị từ chối, không bao giờ bị cắt bớt.</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Định dạng</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Tệp</translation>
    </message>
    <message>
      <source>With site coordinates, or northing and easting.</source>
      <translation>Có tọa độ công trình, hoặc tọa độ Bắc và Đông.</translation>
    </message>
    <message>
      <source>Left empty, the file's extension chooses it.</source>
      <translation>Nếu để trống, chọn theo phần mở rộng của tệp.</translation>
    </message>
    <message>
      <source>Code field</source>
      <translation>Trường mã điểm</translation>
    </message>
    <message>
      <source>A code or description to go with each point.</source>
      <translation>Mã hoặc mô tả đi kèm từng điểm.</translation>
    </message>
    <message>
      <source>Each point's name, north, east and height.</source>
      <translation>Tên, tọa độ Bắc, tọa độ Đông và độ cao của từng điểm.</translation>
    </message>
    <message>
      <source>The file is {format}, though its extension says otherwise.</source>
      <translation>Tệp có định dạng {format}, dù phần mở rộng chỉ định dạng khác.</translation>
    </message>
    <message>
      <source>No levelled height was written for {names}.</source>
      <translation>Không ghi độ cao thủy chuẩn cho {names}.</translation>
    </message>
    <message>
      <source>The file is in metres, though the layer's CRS is not.</source>
      <translation>Tệp dùng đơn vị mét, dù hệ tọa độ của lớp dùng đơn vị khác.</translation>
    </message>
    <message>
      <source>Points written as {format}: {count}.</source>
      <translation>Số điểm đã ghi theo định dạng {format}: {count}.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Bảng mã</translation>
    </message>
    <message>
      <source>Such as UTF-8, Windows-1258 or TCVN3. Left empty, it is detected.</source>
      <translation>Ví dụ UTF-8, Windows-1258 hoặc TCVN3. Nếu để trống sẽ tự nhận dạng.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Trang tính</translation>
    </message>
    <message>
      <source>The name or number of a workbook's sheet, where several hold a table.</source>
      <translation>Tên hoặc số thứ tự của trang tính, khi có nhiều trang chứa bảng.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dấu thập phân</translation>
    </message>
    <message>
      <source>Needed only where every number is like 1,234, which could be either.</source>
      <translation>Chỉ cần khi mọi số đều có dạng 1,234, có thể hiểu theo cả hai cách.</translation>
    </message>
    <message>
      <source>Decimal point</source>
      <translation>Dấu chấm thập phân</translation>
    </message>
    <message>
      <source>Decimal comma</source>
      <translation>Dấu phẩy thập phân</translation>
    </message>
    <message>
      <source>Needed only where every date is like 01/02/2024.</source>
      <translation>Chỉ cần khi mọi ngày đều có dạng như 01/02/2024.</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Dạng ngày</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Ngày đứng trước</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Tháng đứng trước</translation>
    </message>
    <message>
      <source>Import baselines</source>
      <translation>Nhập cạnh GNSS</translation>
    </message>
    <message>
      <source>Reads GNSS baselines from a table or from Trimble's .asc exchange file.

A table needs from, to, dx, dy and dz. It may add the six covariance terms cxx to czz in m², or the standard errors sx, sy and sz.</source>
      <translation>Đọc các cạnh GNSS từ bảng hoặc từ tệp trao đổi .asc của Trimble.

Bảng cần có from, to, dx, dy và dz. Có thể thêm sáu phần tử hiệp phương sai từ cxx đến czz tính bằng m², hoặc các sai số trung phương sx, sy và sz.</translation>
    </message>
    <message>
      <source>The fields in file order, such as from_pt,to_pt,dx,dy,dz. Put - for any other column.</source>
      <translation>Các trường theo thứ tự trong tệp, ví dụ from_pt,to_pt,dx,dy,dz. Ghi - cho các cột khác.</translation>
    </message>
    <message>
      <source>A text table, a workbook, or a Trimble exchange file.</source>
      <translation>Bảng dạng văn bản, tệp bảng tính hoặc tệp trao đổi Trimble.</translation>
    </message>
    <message>
      <source>The datum of the file's stations. Left empty, it is WGS 84.</source>
      <translation>Hệ quy chiếu của các trạm trong tệp. Nếu để trống, dùng WGS 84.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Các cột</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>Cạnh GNSS</translation>
    </message>
    <message>
      <source>Lines where the file places its stations, else a table.</source>
      <translation>Dạng đường nếu tệp có vị trí các trạm, nếu không là bảng.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Các trạm</translation>
    </message>
    <message>
      <source>Only where the file has them.</source>
      <translation>Chỉ khi tệp có các trạm.</translation>
    </message>
    <message>
      <source>Baselines read: {count}.</source>
      <translation>Số cạnh đo đã đọc: {count}.</translation>
    </message>
    <message>
      <source>the stations</source>
      <translation>các trạm</translation>
    </message>
    <message>
      <source>Import observations</source>
      <translation>Nhập trị đo</translation>
    </message>
    <message>
      <source>Reads levelling, angles and distances from a typed table, an instrument's own file, or GNU Gama's XML.

It knows Leica GSI, Sokkia SDR, Nikon RAW, Topcon GTS-6 and GTS-7, RW5 and Trimble DiNi by their content.

The log gives collimation, index error and bad pointings, checks a level's own sums, and counts every record that was not used.</source>
      <translation>Đọc số liệu đo thủy chuẩn, góc và khoảng cách từ bảng nhập tay, tệp gốc của máy đo hoặc tệp XML của GNU Gama.

Tự nhận dạng Leica GSI, Sokkia SDR, Nikon RAW, Topcon GTS-6 và GTS-7, RW5 và Trimble DiNi theo nội dung tệp.

Nhật ký cho biết sai số trục ngắm, sai số chỉ tiêu và các lần ngắm sai, kiểm tra các tổng do máy thủy chuẩn tự tính, và đếm mọi bản ghi không được dùng.</translation>
    </message>
    <message>
      <source>Reduce to means</source>
      <translation>Tính trị trung bình</translation>
    </message>
    <message>
      <source>Gons</source>
      <translation>Gon (grad)</translation>
    </message>
    <message>
      <source>The fields in file order, such as from_pt,to_pt,dh,setups. Put - for any other column.</source>
      <translation>Các trường theo thứ tự trong tệp, ví dụ from_pt,to_pt,dh,setups. Ghi - cho các cột khác.</translation>
    </message>
    <message>
      <source>A text table, a workbook, an instrument's file or GNU Gama's XML.</source>
      <translation>Bảng dạng văn bản, tệp bảng tính, tệp của máy đo hoặc tệp XML của GNU Gama.</translation>
    </message>
    <message>
      <source>Means the faces and rounds of each set-up, and joins a level's set-ups between marks.</source>
      <translation>Lấy trung bình các vị trí bàn độ và các vòng đo của từng trạm, và gộp các trạm đo thủy chuẩn giữa các mốc.</translation>
    </message>
    <message>
      <source>In a table. An instrument's file states its own.</source>
      <translation>Dùng cho bảng. Tệp của máy đo đã tự ghi đơn vị.</translation>
    </message>
    <message>
      <source>Of the file's coordinates. Left empty, they are a local grid.</source>
      <translation>Của các tọa độ trong tệp. Nếu để trống, coi là hệ cục bộ.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Trị đo</translation>
    </message>
    <message>
      <source>The fields that the file has, then its other columns.</source>
      <translation>Các trường mà tệp có, sau đó là các cột còn lại.</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Điểm khống chế</translation>
    </message>
    <message>
      <source>The fixed, weighted or datum points, where the file says which.</source>
      <translation>Các điểm cố định, có trọng số hoặc định vị lưới, nếu tệp có chỉ rõ.</translation>
    </message>
    <message>
      <source>Other points</source>
      <translation>Các điểm khác</translation>
    </message>
    <message>
      <source>The file's other coordinates.</source>
      <translation>Các tọa độ còn lại trong tệp.</translation>
    </message>
    <message>
      <source>The file's coordinates are plane, so the CRS was not used.</source>
      <translation>Tọa độ trong tệp là tọa độ phẳng, nên hệ tọa độ đã chọn không được dùng.</translation>
    </message>
    <message>
      <source>Rows of observations: {count}.</source>
      <translation>Số hàng trị đo: {count}.</translation>
    </message>
    <message>
      <source>Import points</source>
      <translation>Nhập điểm</translation>
    </message>
    <message>
      <source>Reads a list of points or a receiver's log into a layer that the other algorithms understand.

It takes text tables and workbooks with geocentric, geographic or plane coordinates and English or Vietnamese headers, lists of heights, tables with a column for each cycle, GPX, SINEX, the coordinates in an instrument's file, and logs from RTKLIB, NMEA and Emlid.

The log says how the file was read. Where a file is ambiguous, the message names the option that settles it.</source>
      <translation>Đọc danh sách điểm hoặc nhật ký máy thu thành một lớp mà các thuật toán khác hiểu được.

Nhận bảng văn bản và bảng tính có tọa độ địa tâm, địa lý hoặc phẳng với tiêu đề tiếng Anh hoặc tiếng Việt, danh sách độ cao, bảng có mỗi chu kỳ một cột, GPX, SINEX, tọa độ trong tệp của máy đo, và nhật ký RTKLIB, NMEA, Emlid.

Nhật ký cho biết tệp đã được đọc thế nào. Khi tệp có thể hiểu theo nhiều cách, thông báo sẽ nêu tùy chọn cần dùng.</translation>
    </message>
    <message>
      <source>A text table, a workbook (XLSX, XLS, ODS) or a receiver's log.</source>
      <translation>Bảng dạng văn bản, tệp bảng tính (XLSX, XLS, ODS) hoặc nhật ký đo của máy thu.</translation>
    </message>
    <message>
      <source>Left empty, geocentric and geographic files are WGS 84, and plane coordinates are a local grid.</source>
      <translation>Nếu để trống, tọa độ địa tâm và địa lý được coi là WGS 84, còn tọa độ phẳng thuộc hệ cục bộ.</translation>
    </message>
    <message>
      <source>Transform to the CRS's datum</source>
      <translation>Chuyển sang hệ quy chiếu của hệ tọa độ đã chọn</translation>
    </message>
    <message>
      <source>Moves geographic or geocentric coordinates in 3D, from the datum that the file names or else WGS 84. Unticked, they are taken to be on the CRS's datum already.</source>
      <translation>Chuyển tọa độ trắc địa hoặc địa tâm trong không gian 3D, từ hệ quy chiếu ghi trong tệp, nếu không có thì từ WGS 84. Nếu không đánh dấu, tọa độ được coi là đã thuộc hệ quy chiếu của hệ tọa độ đã chọn.</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Tọa độ</translation>
    </message>
    <message>
      <source>The kind of coordinates and their order in the file. PNEZD is north-east; PENZD is east-north.</source>
      <translation>Loại tọa độ và thứ tự trong tệp. PNEZD là Bắc-Đông; PENZD là Đông-Bắc.</translation>
    </message>
    <message>
      <source>Geocentric X, Y, Z</source>
      <translation>X, Y, Z địa tâm</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Vĩ độ, kinh độ</translation>
    </message>
    <message>
      <source>North, east</source>
      <translation>Bắc, Đông</translation>
    </message>
    <message>
      <source>East, north</source>
      <translation>Đông, Bắc</translation>
    </message>
    <message>
      <source>More SINEX files</source>
      <translation>Các tệp SINEX khác</translation>
    </message>
    <message>
      <source>Each solution becomes a cycle.</source>
      <translation>Mỗi lời giải thành một chu kỳ.</translation>
    </message>
    <message>
      <source>The fields in file order, such as name,northing,easting,h_level. Put - for any other column.</source>
      <translation>Các trường theo thứ tự trong tệp, ví dụ name,northing,easting,h_level. Ghi - cho các cột khác.</translation>
    </message>
    <message>
      <source>Coordinate epoch</source>
      <translation>Thời điểm tọa độ</translation>
    </message>
    <message>
      <source>A decimal year, such as 2026.9. Coordinates on an ITRF need it to change datum.</source>
      <translation>Năm thập phân, ví dụ 2026.9. Tọa độ trong một ITRF cần giá trị này để đổi hệ quy chiếu.</translation>
    </message>
    <message>
      <source>Columns H and h</source>
      <translation>Cột H và h</translation>
    </message>
    <message>
      <source>Vietnamese practice has H ellipsoidal; international practice has h.</source>
      <translation>Việt Nam ký hiệu độ cao trắc địa là H; quốc tế ký hiệu là h.</translation>
    </message>
    <message>
      <source>H ellipsoidal, h levelled</source>
      <translation>H trắc địa, h thủy chuẩn</translation>
    </message>
    <message>
      <source>h ellipsoidal, H levelled</source>
      <translation>h trắc địa, H thủy chuẩn</translation>
    </message>
    <message>
      <source>Receiver's name</source>
      <translation>Tên máy thu</translation>
    </message>
    <message>
      <source>For a log. Left empty, it is the file's name.</source>
      <translation>Dùng cho nhật ký đo. Nếu để trống, lấy tên tệp.</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Điểm đã nhập</translation>
    </message>
    <message>
      <source>A coordinate epoch belongs to a CRS. Choose the CRS too.</source>
      <translation>Thời điểm tọa độ phải gắn với một hệ tọa độ. Hãy chọn cả hệ tọa độ.</translation>
    </message>
    <message>
      <source>Points read: {count}.</source>
      <translation>Số điểm đã đọc: {count}.</translation>
    </message>
    <message>
      <source>This QGIS keeps only the horizontal part of '{crs}'.</source>
      <translation>Bản QGIS này chỉ giữ phần mặt bằng của '{crs}'.</translation>
    </message>
    <message>
      <source>Only SINEX files hold a covariance, so that table is empty.</source>
      <translation>Chỉ tệp SINEX mới có hiệp phương sai, nên bảng đó để trống.</translation>
    </message>
    <message>
      <source>Adjust a GNSS network</source>
      <translation>Bình sai lưới GNSS</translation>
    </message>
    <message>
      <source>Adjusts baselines by least squares with their full covariances, and tests each one for a blunder.

Adjust it free first, to test the baselines alone, then fixed. A baseline that nothing checks is unchecked, not ok.

Tests use the stated covariances. Standard errors and ellipses are scaled by σ₀.</source>
      <translation>Bình sai các cạnh GNSS theo phương pháp số bình phương nhỏ nhất với ma trận hiệp phương sai đầy đủ, và kiểm định sai số thô từng cạnh.

Hãy bình sai lưới tự do trước để kiểm định riêng các cạnh, rồi bình sai lưới phụ thuộc. Cạnh không có gì kiểm tra mang trạng thái unchecked, không phải ok.

Kiểm định dùng hiệp phương sai đã cho. Sai số trung phương và elip sai số được nhân với σ₀.</translation>
    </message>
    <message>
      <source>For baselines with no covariance: each axis gets this constant plus this many millimetres per kilometre.</source>
      <translation>Cho cạnh GNSS không có hiệp phương sai: sai số mỗi trục bằng hằng số này cộng số milimét này trên mỗi kilômét.</translation>
    </message>
    <message>
      <source>A loop may miss by this constant plus this share of its length. Left empty, loops are tested statistically.</source>
      <translation>Sai số khép cho phép bằng hằng số này cộng phần tỷ lệ với chiều dài vòng. Nếu để trống, các vòng được kiểm định thống kê.</translation>
    </message>
    <message>
      <source>Multiplies every standard error. Processing software often states them several times too small.</source>
      <translation>Nhân với mọi sai số trung phương. Phần mềm xử lý cạnh thường cho sai số nhỏ hơn thực tế vài lần.</translation>
    </message>
    <message>
      <source>from_pt, to_pt, dx, dy, dz, and cxx to czz where known.</source>
      <translation>from_pt, to_pt, dx, dy, dz, và cxx đến czz nếu có.</translation>
    </message>
    <message>
      <source>Known stations, with ellipsoidal heights. They set the datum.</source>
      <translation>Các trạm đã biết, có độ cao trắc địa. Chúng xác định hệ quy chiếu.</translation>
    </message>
    <message>
      <source>Allowed misclosure, constant (mm)</source>
      <translation>Sai số khép cho phép, hằng số (mm)</translation>
    </message>
    <message>
      <source>Allowed misclosure, scale (ppm)</source>
      <translation>Sai số khép cho phép, tỷ lệ (ppm)</translation>
    </message>
    <message>
      <source>Baseline error, constant (mm)</source>
      <translation>Sai số cạnh GNSS, phần cố định (mm)</translation>
    </message>
    <message>
      <source>Baseline error, scale (ppm)</source>
      <translation>Sai số cạnh GNSS, phần tỷ lệ (ppm)</translation>
    </message>
    <message>
      <source>Scale of the standard errors</source>
      <translation>Hệ số nhân sai số trung phương</translation>
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation>Các trạm sau bình sai</translation>
    </message>
    <message>
      <source>Deviations are given minus adjusted, at the control.</source>
      <translation>Độ lệch bằng giá trị đã cho trừ giá trị bình sai, tại điểm khống chế.</translation>
    </message>
    <message>
      <source>Tested baselines</source>
      <translation>Cạnh GNSS đã kiểm định</translation>
    </message>
    <message>
      <source>Residuals are observed minus adjusted.</source>
      <translation>Phần dư bằng trị đo trừ trị bình sai.</translation>
    </message>
    <message>
      <source>Adjust a levelling network</source>
      <translation>Bình sai lưới thủy chuẩn</translation>
    </message>
    <message>
      <source>Adjusts levelled height differences by least squares, weighted by length or set-ups, and tests each one for a blunder.

Loops, and routes between benchmarks, are checked against the allowed misclosure. Give the points' positions to see the network on the map.</source>
      <translation>Bình sai các chênh cao thủy chuẩn theo phương pháp số bình phương nhỏ nhất, với trọng số theo chiều dài hoặc số trạm đo, và kiểm định sai số thô từng chênh cao.

Các vòng khép và tuyến nối giữa các mốc độ cao được so với sai số khép cho phép. Hãy cho vị trí các điểm để xem lưới trên bản đồ.</translation>
    </message>
    <message>
      <source>A loop may miss by this times the root of its length or set-ups. Left empty, loops are tested statistically.</source>
      <translation>Sai số khép cho phép của vòng bằng giá trị này nhân căn bậc hai của chiều dài hoặc số trạm đo. Nếu để trống, các vòng được kiểm định thống kê.</translation>
    </message>
    <message>
      <source>Height differences</source>
      <translation>Các chênh cao</translation>
    </message>
    <message>
      <source>from_pt, to_pt, dh in metres, and length_km, setups or sd_dh_mm.</source>
      <translation>from_pt, to_pt, dh tính bằng mét, và length_km, setups hoặc sd_dh_mm.</translation>
    </message>
    <message>
      <source>Benchmarks</source>
      <translation>Các mốc độ cao</translation>
    </message>
    <message>
      <source>name and h_level. Rows with no height are ignored.</source>
      <translation>name và h_level. Hàng không có độ cao được bỏ qua.</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Vị trí các điểm</translation>
    </message>
    <message>
      <source>Points with the same names, to draw the network.</source>
      <translation>Các điểm cùng tên, để vẽ lưới.</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Trọng số</translation>
    </message>
    <message>
      <source>Automatic takes sd_dh_mm, else lengths, else set-ups.</source>
      <translation>Tự động lấy theo sd_dh_mm, nếu không có thì theo chiều dài, rồi đến số trạm đo.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Tự động</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Chiều dài</translation>
    </message>
    <message>
      <source>Set-ups</source>
      <translation>Số trạm đo</translation>
    </message>
    <message>
      <source>Standard error (mm/√km or /√set-up)</source>
      <translation>Sai số trung phương (mm/√km hoặc /√trạm)</translation>
    </message>
    <message>
      <source>Of one kilometre, or one set-up.</source>
      <translation>Trên một kilômét, hoặc một trạm đo.</translation>
    </message>
    <message>
      <source>Allowed misclosure (mm/√km or /√set-up)</source>
      <translation>Sai số khép cho phép (mm/√km hoặc /√trạm)</translation>
    </message>
    <message>
      <source>Set-ups field</source>
      <translation>Trường số trạm đo</translation>
    </message>
    <message>
      <source>Height difference field</source>
      <translation>Trường chênh cao</translation>
    </message>
    <message>
      <source>Length field</source>
      <translation>Trường chiều dài</translation>
    </message>
    <message>
      <source>Unit of lengths</source>
      <translation>Đơn vị chiều dài</translation>
    </message>
    <message>
      <source>For a field whose name gives no unit.</source>
      <translation>Dùng cho trường mà tên không ghi đơn vị.</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilômét</translation>
    </message>
    <message>
      <source>Adjusted heights</source>
      <translation>Độ cao sau bình sai</translation>
    </message>
    <message>
      <source>Points where positions are given, else a table.</source>
      <translation>Dạng điểm nếu có vị trí, nếu không là bảng.</translation>
    </message>
    <message>
      <source>Tested height differences</source>
      <translation>Chênh cao đã kiểm định</translation>
    </message>
    <message>
      <source>Among the benchmarks, but with no height, and so taken as new: {names}.</source>
      <translation>Có trong danh sách mốc nhưng không có độ cao, nên được coi là điểm mới: {names}.</translation>
    </message>
    <message>
      <source>Standard error ({unit})</source>
      <translation>Sai số trung phương ({unit})</translation>
    </message>
    <message>
      <source>No position, and so not drawn: {names}.</source>
      <translation>Không có vị trí nên không vẽ: {names}.</translation>
    </message>
    <message>
      <source>Adjust a total-station network</source>
      <translation>Bình sai lưới toàn đạc</translation>
    </message>
    <message>
      <source>Adjusts directions, angles, distances, zenith angles, levelling and GNSS baselines together, in plan or 3D, and tests each one.

It needs no approximate coordinates. On a projected CRS or a site grid, it reduces for height and projection.

Tests use the stated precisions. Standard errors and ellipses are scaled by σ₀.</source>
      <translation>Bình sai chung các hướng, góc, khoảng cách, góc thiên đỉnh, chênh cao thủy chuẩn và cạnh GNSS, trên mặt bằng hoặc 3D, và kiểm định từng trị đo.

Không cần tọa độ gần đúng. Với hệ tọa độ phép chiếu hoặc hệ tọa độ công trình, trị đo được cải chính do độ cao và phép chiếu.

Các phép kiểm định dùng độ chính xác đã cho. Sai số trung phương và elip sai số được nhân với σ₀.</translation>
    </message>
    <message>
      <source>As 'Import observations' gives them.</source>
      <translation>Theo dạng kết quả của 'Nhập trị đo'.</translation>
    </message>
    <message>
      <source>Approximate points</source>
      <translation>Điểm có tọa độ gần đúng</translation>
    </message>
    <message>
      <source>Needed only to settle a mirror image.</source>
      <translation>Chỉ cần khi phải chọn giữa hai nghiệm đối xứng.</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Số chiều</translation>
    </message>
    <message>
      <source>Detect takes 3D where heights are both observed and known.</source>
      <translation>Tự nhận dạng sẽ chọn 3D khi có cả trị đo độ cao và độ cao đã biết.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Mặt bằng</translation>
    </message>
    <message>
      <source>Standard error of a direction (″)</source>
      <translation>Sai số trung phương đo hướng (″)</translation>
    </message>
    <message>
      <source>Of one row. An angle has √2 times that.</source>
      <translation>Của một hàng trị đo. Sai số của góc bằng √2 lần giá trị này.</translation>
    </message>
    <message>
      <source>Allowed angular misclosure (″/√angles)</source>
      <translation>Sai số khép góc cho phép (″/√số góc)</translation>
    </message>
    <message>
      <source>Of each traverse.</source>
      <translation>Của từng đường chuyền.</translation>
    </message>
    <message>
      <source>Allowed misclosure, N of 1:N</source>
      <translation>Sai số khép cho phép, N của 1:N</translation>
    </message>
    <message>
      <source>Reductions</source>
      <translation>Các số cải chính</translation>
    </message>
    <message>
      <source>Control with no CRS and no site grid gets none.</source>
      <translation>Không cải chính nếu điểm khống chế không có hệ tọa độ và cũng không có hệ tọa độ công trình.</translation>
    </message>
    <message>
      <source>By the control's CRS</source>
      <translation>Theo hệ tọa độ của điểm khống chế</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Không có</translation>
    </message>
    <message>
      <source>Curvature and refraction</source>
      <translation>Độ cong Trái Đất và chiết quang</translation>
    </message>
    <message>
      <source>The network is then adjusted on it.</source>
      <translation>Khi đó lưới được bình sai trong hệ này.</translation>
    </message>
    <message>
      <source>Estimate variance components</source>
      <translation>Ước lượng thành phần phương sai</translation>
    </message>
    <message>
      <source>Reweights each kind of observation, and each group, by its residuals.</source>
      <translation>Tính lại trọng số của từng loại trị đo và từng nhóm theo phần dư của chúng.</translation>
    </message>
    <message>
      <source>Standard error of a zenith angle (″)</source>
      <translation>Sai số trung phương đo góc thiên đỉnh (″)</translation>
    </message>
    <message>
      <source>Left empty, it is that of a direction.</source>
      <translation>Nếu để trống, lấy bằng sai số đo hướng.</translation>
    </message>
    <message>
      <source>Standard error of centring (mm)</source>
      <translation>Sai số trung phương định tâm (mm)</translation>
    </message>
    <message>
      <source>At the instrument, and at the target.</source>
      <translation>Tại máy và tại tiêu ngắm.</translation>
    </message>
    <message>
      <source>Standard error of levelling (mm/√km)</source>
      <translation>Sai số trung phương đo thủy chuẩn (mm/√km)</translation>
    </message>
    <message>
      <source>With no length, a set-up counts as 100 m.</source>
      <translation>Nếu không có chiều dài, mỗi trạm đo được tính là 100 m.</translation>
    </message>
    <message>
      <source>Rotation, scale and slope of ζ</source>
      <translation>Góc xoay, tỷ lệ và độ dốc của ζ</translation>
    </message>
    <message>
      <source>Between the baselines and the rest.</source>
      <translation>Giữa các cạnh GNSS và các trị đo còn lại.</translation>
    </message>
    <message>
      <source>Estimate where possible</source>
      <translation>Ước lượng khi có thể</translation>
    </message>
    <message>
      <source>Hold at zero</source>
      <translation>Giữ bằng 0</translation>
    </message>
    <message>
      <source>ζ for the reductions (m)</source>
      <translation>ζ để tính số cải chính (m)</translation>
    </message>
    <message>
      <source>Left empty, it is the control's h_ell minus h_level, or else 0.</source>
      <translation>Nếu để trống, lấy h_ell trừ h_level của các điểm khống chế, nếu không có thì lấy 0.</translation>
    </message>
    <message>
      <source>Adjusted points</source>
      <translation>Điểm sau bình sai</translation>
    </message>
    <message>
      <source>Tested observations</source>
      <translation>Trị đo đã kiểm định</translation>
    </message>
    <message>
      <source>Traverses</source>
      <translation>Các đường chuyền</translation>
    </message>
    <message>
      <source>Closed ones, and those between control points. Only those in doubt are drawn.</source>
      <translation>Đường chuyền khép kín và đường chuyền nối các điểm khống chế. Chỉ vẽ những đường có nghi vấn.</translation>
    </message>
    <message>
      <source>Baselines need control on a projected CRS, or a site grid in GRID.</source>
      <translation>Cạnh GNSS cần điểm khống chế thuộc hệ tọa độ phép chiếu, hoặc hệ tọa độ công trình trong GRID.</translation>
    </message>
    <message>
      <source>No point has a height, so lengths were reduced as if at sea level. That is 16 ppm for every 100 m.</source>
      <translation>Không điểm nào có độ cao, nên chiều dài được quy chiếu như thể đo ở mực nước biển. Sai lệch là 16 ppm cho mỗi 100 m độ cao.</translation>
    </message>
    <message>
      <source>Nothing orients the network, so its north is arbitrary. → Add a control point or an azimuth.</source>
      <translation>Không có gì định hướng lưới, nên hướng bắc của lưới là tùy ý. → Hãy thêm một điểm khống chế hoặc một phương vị.</translation>
    </message>
    <message>
      <source>{name}: stated {stated:.3f}, after one step {step:.3f}, used {used:.3f} (mm or ″).</source>
      <translation>{name}: đã cho {stated:.3f}, sau một lần lặp {step:.3f}, đã dùng {used:.3f} (mm hoặc ″).</translation>
    </message>
    <message>
      <source>The network is adjusted in plan. Zenith angles and heights only reduce the distances.</source>
      <translation>Lưới được bình sai trên mặt bằng. Góc thiên đỉnh và độ cao chỉ dùng để quy chiếu khoảng cách.</translation>
    </message>
    <message>
      <source>Fixed holds the control. Free only minimises its corrections, and so tests the observations alone. Weighted lets it move by its sd_n_mm, sd_e_mm and sd_u_mm, or sd_mm.</source>
      <translation>Lưới phụ thuộc giữ cố định các điểm khống chế. Lưới tự do chỉ cực tiểu hóa số hiệu chỉnh của các điểm đó, nên kiểm định được riêng các trị đo. Lưới có trọng số cho phép các điểm đó xê dịch theo sd_n_mm, sd_e_mm và sd_u_mm, hoặc sd_mm của chúng.</translation>
    </message>
    <message>
      <source>In each axis. A free network tests the control by it. A weighted one uses it where no field has one.</source>
      <translation>Theo mỗi trục. Lưới tự do dùng giá trị này để kiểm định các điểm khống chế. Lưới có trọng số dùng nó khi không trường nào có sai số.</translation>
    </message>
    <message>
      <source>The chance that a sound observation is flagged.</source>
      <translation>Xác suất một trị đo tốt bị đánh dấu là sai.</translation>
    </message>
    <message>
      <source>Kind of network</source>
      <translation>Loại lưới</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Lưới phụ thuộc</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Lưới tự do</translation>
    </message>
    <message>
      <source>Weighted</source>
      <translation>Lưới có trọng số</translation>
    </message>
    <message>
      <source>Cycle</source>
      <translation>Chu kỳ</translation>
    </message>
    <message>
      <source>Written to a field epoch, so that adjustments can be merged and compared.</source>
      <translation>Được ghi vào trường epoch để có thể gộp và so sánh các lần bình sai.</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Mức ý nghĩa</translation>
    </message>
    <message>
      <source>Standard error of a control point (mm)</source>
      <translation>Sai số trung phương điểm khống chế (mm)</translation>
    </message>
    <message>
      <source>Loops</source>
      <translation>Các vòng khép</translation>
    </message>
    <message>
      <source>Short independent loops and repeated sides. Only those in doubt are drawn.</source>
      <translation>Các vòng khép độc lập ngắn và cạnh đo lặp. Chỉ vẽ những vòng đáng ngờ.</translation>
    </message>
    <message>
      <source>Exaggerated. Fixed stations have none.</source>
      <translation>Được phóng đại. Trạm cố định không có elip.</translation>
    </message>
    <message>
      <source>95 % ellipses</source>
      <translation>Elip sai số 95 %</translation>
    </message>
    <message>
      <source>Adjusted sides</source>
      <translation>Cạnh sau bình sai</translation>
    </message>
    <message>
      <source>Each observed side once, with its relative errors.</source>
      <translation>Mỗi cạnh đo ghi một lần, kèm các sai số tương đối.</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Số bậc tự do</translation>
    </message>
    <message>
      <source>Weighted sum of squared residuals</source>
      <translation>Tổng bình phương phần dư có trọng số</translation>
    </message>
    <message>
      <source>σ₀: actual over stated precision</source>
      <translation>σ₀: tỷ số giữa sai số thực tế và sai số đã cho</translation>
    </message>
    <message>
      <source>Number of observations, loops and control points whose status is fail</source>
      <translation>Số trị đo, vòng khép và điểm gốc có trạng thái fail</translation>
    </message>
    <message>
      <source>A weighted datum needs a standard error for {names}. Fill in sd_n_mm, sd_e_mm and sd_u_mm, or sd_mm, or set CONTROL_MM.</source>
      <translation>Lưới có trọng số cần sai số trung phương của {names}. Hãy điền sd_n_mm, sd_e_mm và sd_u_mm, hoặc sd_mm, hoặc đặt CONTROL_MM.</translation>
    </message>
    <message>
      <source>Control points that are not in the network: {names}.</source>
      <translation>Điểm khống chế không có trong lưới: {names}.</translation>
    </message>
    <message>
      <source>Cycle field</source>
      <translation>Trường chu kỳ</translation>
    </message>
    <message>
      <source>Given it, each cycle is adjusted by itself.</source>
      <translation>Nếu có trường này, từng chu kỳ được bình sai riêng.</translation>
    </message>
    <message>
      <source>Each cycle's full covariance, for the tests of movement. For up to 1,000 stations.</source>
      <translation>Ma trận hiệp phương sai đầy đủ của từng chu kỳ, dùng để kiểm định chuyển dịch. Tối đa 1000 trạm.</translation>
    </message>
    <message>
      <source>Covariance table</source>
      <translation>Bảng hiệp phương sai</translation>
    </message>
    <message>
      <source>The table has {count} cycles, which were adjusted as one. → Choose EPOCH_FIELD to part them.</source>
      <translation>Bảng có {count} chu kỳ, và chúng đã được bình sai chung như một chu kỳ. → Hãy chọn EPOCH_FIELD để tách riêng.</translation>
    </message>
    <message>
      <source>Cycle {epoch}: {reason}</source>
      <translation>Chu kỳ {epoch}: {reason}</translation>
    </message>
    <message>
      <source>{layer} has the cycles {names}, which the observations lack. Name the cycles alike in both.</source>
      <translation>{layer} có các chu kỳ {names} mà bảng trị đo không có. Hãy đặt tên chu kỳ giống nhau ở cả hai.</translation>
    </message>
    <message>
      <source>That format would cut the text of COVARIANCE. Choose a GeoPackage.</source>
      <translation>Định dạng đó sẽ cắt bớt văn bản của COVARIANCE. Hãy chọn GeoPackage.</translation>
    </message>
    <message>
      <source>{what}: passed in {count} of {total} cycles.</source>
      <translation>{what}: đạt ở {count} trên {total} chu kỳ.</translation>
    </message>
    <message>
      <source>mm/√set-up</source>
      <translation>mm/√trạm</translation>
    </message>
    <message>
      <source>CLOSURE_MM needs the length or the set-ups of every section. Fill them in, or leave it empty.</source>
      <translation>CLOSURE_MM cần chiều dài hoặc số trạm đo của mọi đoạn đo. Hãy điền đủ, hoặc để trống tham số này.</translation>
    </message>
    <message>
      <source>it must be above zero. Correct it.</source>
      <translation>giá trị phải lớn hơn 0. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>a length must be above zero. Correct it.</source>
      <translation>chiều dài phải lớn hơn 0. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>The lengths in '{field}' are about {usual:g}, which could be metres or kilometres. Set 'Unit of lengths', or add (m) or (km) to the field's name.</source>
      <translation>Chiều dài trong '{field}' vào khoảng {usual:g}, có thể là mét hoặc kilômét. Hãy đặt 'Đơn vị chiều dài', hoặc thêm (m) hay (km) vào tên trường.</translation>
    </message>
    <message>
      <source>The lengths in '{field}' were read as kilometres. → If they are metres, add (m) to its name.</source>
      <translation>Chiều dài trong '{field}' được đọc theo kilômét. → Nếu là mét, hãy thêm (m) vào tên trường.</translation>
    </message>
    <message>
      <source>The control has no levelled heights, so the results are its ellipsoidal heights less ZETA.</source>
      <translation>Các điểm khống chế không có độ cao thủy chuẩn, nên kết quả tính theo độ cao trắc địa của chúng trừ ZETA.</translation>
    </message>
    <message>
      <source>Curvature and refraction. Lengths are true at the control's mean height.</source>
      <translation>Độ cong Trái Đất và chiết quang. Chiều dài đúng với thực địa ở độ cao trung bình của các điểm khống chế.</translation>
    </message>
    <message>
      <source>For height, the grid's scale, arc to chord, curvature and refraction.</source>
      <translation>Do độ cao, tỷ lệ chiếu, chuyển cung về dây cung, độ cong Trái Đất và chiết quang.</translation>
    </message>
    <message>
      <source>ζ used for them</source>
      <translation>ζ dùng để tính số cải chính</translation>
    </message>
    <message>
      <source>No control point is in the network. Give a point the same name in both layers.</source>
      <translation>Không có điểm khống chế nào thuộc lưới. Hãy đặt cùng một tên cho điểm ở cả hai lớp.</translation>
    </message>
    <message>
      <source>As the field datum says, some control points are fixed and the others only orient the network.</source>
      <translation>Theo trường datum, một số điểm khống chế được giữ cố định, các điểm còn lại chỉ định hướng lưới.</translation>
    </message>
    <message>
      <source>The control was held fixed, though its file says otherwise. → Check DATUM.</source>
      <translation>Các điểm khống chế đã được giữ cố định, dù tệp của chúng ghi khác. → Hãy kiểm tra DATUM.</translation>
    </message>
    <message>
      <source>{layer} is in latitude and longitude. Import it on a projected CRS, or choose its site grid in GRID.</source>
      <translation>{layer} dùng vĩ độ và kinh độ. Hãy nhập lớp theo hệ tọa độ phép chiếu, hoặc chọn hệ tọa độ công trình của nó trong GRID.</translation>
    </message>
    <message>
      <source>{layer} has no direction, angle, distance or height difference. Read the file with 'Import observations'.</source>
      <translation>{layer} không có hướng, góc, khoảng cách hay chênh cao. Hãy đọc tệp bằng 'Nhập trị đo'.</translation>
    </message>
    <message>
      <source>The network has {count} stations, and the limit is {most}. Split it.</source>
      <translation>Lưới có {count} trạm, giới hạn là {most}. Hãy chia nhỏ lưới.</translation>
    </message>
    <message>
      <source>Taken as the stations of the same name in another case: {names}.</source>
      <translation>Được coi là các trạm cùng tên, chỉ khác chữ hoa, chữ thường: {names}.</translation>
    </message>
    <message>
      <source>{names} runs from a point to itself. Correct its names.</source>
      <translation>{names} có điểm đầu trùng điểm cuối. Hãy sửa tên điểm.</translation>
    </message>
    <message>
      <source>'{column}' was read as decimal degrees, but could all be packed dd.mmss. → Import the file, and say which.</source>
      <translation>'{column}' được đọc là độ thập phân, nhưng mọi giá trị cũng có thể là dạng viết liền dd.mmss. → Hãy nhập tệp và chỉ rõ dạng nào.</translation>
    </message>
    <message>
      <source>this is no angle of the circle, in degrees. Correct it.</source>
      <translation>đây không phải là góc hợp lệ trên bàn độ, tính bằng độ. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>{names} in {layer} has no observation. Fill it in, or remove the row.</source>
      <translation>{names} trong {layer} không có trị đo. Hãy điền vào, hoặc xóa hàng đó.</translation>
    </message>
    <message>
      <source>The angle {names} has no back_pt. Fill it in.</source>
      <translation>Góc {names} không có back_pt. Hãy điền vào.</translation>
    </message>
    <message>
      <source>The covariance of {names} is not positive definite. Check the order of its six terms, and that they have not been rounded.</source>
      <translation>Ma trận hiệp phương sai của {names} không xác định dương. Hãy kiểm tra thứ tự sáu phần tử, và xem chúng có bị làm tròn không.</translation>
    </message>
    <message>
      <source>No covariance for {names}: {mm:g} mm + {ppm:g} ppm was used.</source>
      <translation>Không có hiệp phương sai cho {names}: đã dùng {mm:g} mm + {ppm:g} ppm.</translation>
    </message>
    <message>
      <source>Free station</source>
      <translation>Trạm máy tự do</translation>
    </message>
    <message>
      <source>Finds a total station's position and orientation from directions and distances to control points.

It needs directions to three points, or directions and distances to two; more give a check. On a swaying floor, use the receivers' rest coordinates: the instrument moves with the floor.</source>
      <translation>Xác định vị trí và định hướng của máy toàn đạc điện tử từ hướng và khoảng cách tới các điểm khống chế.

Cần hướng tới ba điểm, hoặc hướng và khoảng cách tới hai điểm; đo thêm sẽ có kiểm tra. Trên sàn dao động, hãy dùng tọa độ cân bằng của các máy thu: máy toàn đạc dịch chuyển cùng sàn.</translation>
    </message>
    <message>
      <source>name, direction (clockwise, in degrees or as 12°34'56") and, if measured, the horizontal distance.</source>
      <translation>name, direction (thuận chiều kim đồng hồ, tính bằng độ hoặc dạng 12°34'56") và khoảng cách ngang distance nếu có đo.</translation>
    </message>
    <message>
      <source>Of its coordinates, with centring. On short sights it outweighs the instrument.</source>
      <translation>Của tọa độ điểm, gồm cả định tâm. Với tia ngắm ngắn, sai số này lớn hơn sai số của máy.</translation>
    </message>
    <message>
      <source>With site_n and site_e, or else northing and easting.</source>
      <translation>Có site_n và site_e, hoặc northing và easting.</translation>
    </message>
    <message>
      <source>Sights</source>
      <translation>Các tia ngắm</translation>
    </message>
    <message>
      <source>Reduces the measured distances to the control's grid, where its layer shows the scale.</source>
      <translation>Quy khoảng cách đo về hệ tọa độ của điểm khống chế, nếu lớp đó cho biết tỷ lệ.</translation>
    </message>
    <message>
      <source>In one face.</source>
      <translation>Ở một vị trí bàn độ.</translation>
    </message>
    <message>
      <source>Direction field</source>
      <translation>Trường hướng đo</translation>
    </message>
    <message>
      <source>Station north (m)</source>
      <translation>Tọa độ Bắc của trạm máy (m)</translation>
    </message>
    <message>
      <source>Station east (m)</source>
      <translation>Tọa độ Đông của trạm máy (m)</translation>
    </message>
    <message>
      <source>Azimuth of the circle's zero (°)</source>
      <translation>Phương vị hướng 0 của bàn độ (°)</translation>
    </message>
    <message>
      <source>Standard error of the station in plan (mm)</source>
      <translation>Sai số trung phương mặt bằng của trạm máy (mm)</translation>
    </message>
    <message>
      <source>Control</source>
      <translation>Điểm khống chế</translation>
    </message>
    <message>
      <source>The directions were read as decimal degrees, but could all be packed dd.mmss. → Set ANGLES to say which.</source>
      <translation>Các hướng được đọc theo độ thập phân, nhưng tất cả cũng có thể là dạng viết liền dd.mmss. → Hãy đặt ANGLES để chỉ rõ.</translation>
    </message>
    <message>
      <source>a direction is at most 360°. If these are gons, add (gon) to the field's name.</source>
      <translation>hướng không vượt quá 360°. Nếu đơn vị là gon, hãy thêm (gon) vào tên trường.</translation>
    </message>
    <message>
      <source>Only directions were used. → If one of the fields {names} holds horizontal distances, choose it as DISTANCE_FIELD.</source>
      <translation>Chỉ các hướng đo được dùng. → Nếu một trong các trường {names} chứa khoảng cách ngang, hãy chọn trường đó làm DISTANCE_FIELD.</translation>
    </message>
    <message>
      <source>Floor at rest from RTK</source>
      <translation>Vị trí cân bằng của sàn từ RTK</translation>
    </message>
    <message>
      <source>Gives each receiver's rest position from its RTK log, and the floor's shift and twist at each epoch.

Import each log, and merge the layers. Only fixed epochs are used, and wrong fixes are rejected. Log for about ten minutes, on all receivers at once.

Standard errors allow for correlation in time.</source>
      <translation>Tính vị trí cân bằng của từng máy thu từ nhật ký đo RTK, cùng độ dịch và góc xoay của sàn tại từng thời điểm đo.

Hãy nhập từng nhật ký đo rồi gộp các lớp. Chỉ dùng thời điểm đo có lời giải fixed; lời giải fixed sai bị loại. Nên đo khoảng mười phút, đồng thời trên mọi máy thu.

Sai số trung phương có tính đến tương quan theo thời gian.</translation>
    </message>
    <message>
      <source>Such as 2024-06-24 08:22:30 or 15:22:30+07. Without a zone it is UTC.</source>
      <translation>Ví dụ 2024-06-24 08:22:30 hoặc 15:22:30+07. Không ghi múi giờ thì hiểu là UTC.</translation>
    </message>
    <message>
      <source>The position at that time is averaged over this long. 0 takes the instant.</source>
      <translation>Vị trí tại thời điểm đó được lấy trung bình trong khoảng này. 0 là lấy tức thời.</translation>
    </message>
    <message>
      <source>The epochs of all receivers, with name, time and quality.</source>
      <translation>Các thời điểm đo của mọi máy thu, có name, time và quality.</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Trường thời gian</translation>
    </message>
    <message>
      <source>Solution field</source>
      <translation>Trường lời giải</translation>
    </message>
    <message>
      <source>Without it there are no site coordinates.</source>
      <translation>Nếu để trống sẽ không có tọa độ công trình.</translation>
    </message>
    <message>
      <source>Antenna height (m)</source>
      <translation>Chiều cao ăng-ten (m)</translation>
    </message>
    <message>
      <source>Vertically above the mark, for every receiver.</source>
      <translation>Đo thẳng đứng từ dấu mốc, dùng cho mọi máy thu.</translation>
    </message>
    <message>
      <source>Time of an instantaneous position</source>
      <translation>Thời điểm lấy vị trí tức thời</translation>
    </message>
    <message>
      <source>Window (s)</source>
      <translation>Khoảng lấy trung bình (s)</translation>
    </message>
    <message>
      <source>Receivers at rest</source>
      <translation>Máy thu ở vị trí cân bằng</translation>
    </message>
    <message>
      <source>A point a receiver. Standard errors are those of the mean.</source>
      <translation>Mỗi máy thu một điểm. Sai số trung phương là của trị trung bình.</translation>
    </message>
    <message>
      <source>Sway</source>
      <translation>Dao động</translation>
    </message>
    <message>
      <source>A point an epoch: the floor's centre, with its shift exaggerated.</source>
      <translation>Mỗi thời điểm đo một điểm: tâm sàn, với độ dịch được phóng đại.</translation>
    </message>
    <message>
      <source>TIME, '{time}', is not a time. Write it like 2024-06-24 08:22:30.</source>
      <translation>TIME, '{time}', không phải là thời gian. Hãy viết theo dạng 2024-06-24 08:22:30.</translation>
    </message>
    <message>
      <source>Set out design points</source>
      <translation>Bố trí điểm thiết kế</translation>
    </message>
    <message>
      <source>Gives the circle reading and the distance to each design point, and prints a field sheet.

On a tilted floor it also gives the length to lay along the floor, and says where that correction matters under the error budget.</source>
      <translation>Tính số đọc bàn độ và khoảng cách tới từng điểm thiết kế, và in phiếu bố trí.

Trên sàn nghiêng, còn tính chiều dài cần đặt dọc mặt sàn, và chỉ ra nơi số hiệu chỉnh này là đáng kể theo phân bổ sai số.</translation>
    </message>
    <message>
      <source>Needed unless the free station's layer is chosen.</source>
      <translation>Cần nhập, trừ khi đã chọn lớp của trạm máy tự do.</translation>
    </message>
    <message>
      <source>Of the steepest slope, in the site grid. Left empty, every sight gets the full tilt.</source>
      <translation>Của hướng dốc nhất, trong hệ tọa độ công trình. Nếu để trống, mọi tia ngắm đều tính với toàn bộ góc nghiêng.</translation>
    </message>
    <message>
      <source>name, northing and easting.</source>
      <translation>name, northing và easting.</translation>
    </message>
    <message>
      <source>The layer of sights from 'Free station'.</source>
      <translation>Lớp các hướng ngắm từ 'Trạm máy tự do'.</translation>
    </message>
    <message>
      <source>Tilt of the floor (′)</source>
      <translation>Góc nghiêng của sàn (′)</translation>
    </message>
    <message>
      <source>In arc minutes: 14′ is 4 mm in a metre.</source>
      <translation>Tính bằng phút góc: 14′ là 4 mm trên một mét.</translation>
    </message>
    <message>
      <source>Azimuth of the tilt (°)</source>
      <translation>Phương vị hướng nghiêng (°)</translation>
    </message>
    <message>
      <source>Allowed error between two marks (mm)</source>
      <translation>Sai số cho phép giữa hai dấu mốc (mm)</translation>
    </message>
    <message>
      <source>The error budget starts from it.</source>
      <translation>Việc phân bổ sai số xuất phát từ giá trị này.</translation>
    </message>
    <message>
      <source>Takes the grid's scale out of the distances, so that a tape or an EDM reads them.</source>
      <translation>Loại tỷ lệ của hệ tọa độ khỏi khoảng cách, để khớp với số đọc của thước hoặc máy đo dài.</translation>
    </message>
    <message>
      <source>It places the points on the map, and gives the grid's scale.</source>
      <translation>Dùng để đặt các điểm lên bản đồ và cho biết tỷ lệ của hệ tọa độ.</translation>
    </message>
    <message>
      <source>Points to set out</source>
      <translation>Điểm cần bố trí</translation>
    </message>
    <message>
      <source>The design points, with what to read and measure.</source>
      <translation>Các điểm thiết kế, kèm số đọc và khoảng cách cần đặt.</translation>
    </message>
    <message>
      <source>The tilt that matters at the longest sight (′)</source>
      <translation>Góc nghiêng bắt đầu đáng kể ở tia ngắm dài nhất (′)</translation>
    </message>
    <message>
      <source>from the free station</source>
      <translation>từ trạm máy tự do</translation>
    </message>
    <message>
      <source>typed, and taken as given</source>
      <translation>nhập tay, được coi là đúng</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Trạm máy</translation>
    </message>
    <message>
      <source>{layer} is not the result of one 'Free station'. Choose that layer.</source>
      <translation>{layer} không phải kết quả của một lần chạy 'Trạm máy tự do'. Hãy chọn lớp đó.</translation>
    </message>
    <message>
      <source>Give the station one way: choose the free station's layer, or type its north, its east and the azimuth of the circle's zero.</source>
      <translation>Hãy cho trạm máy theo một cách: chọn lớp của trạm máy tự do, hoặc nhập tọa độ bắc, đông và phương vị của vạch không bàn độ.</translation>
    </message>
    <message>
      <source>Every cycle in one layer. A point keeps its name from cycle to cycle.</source>
      <translation>Mọi chu kỳ trong một lớp. Mỗi điểm giữ nguyên tên qua các chu kỳ.</translation>
    </message>
    <message>
      <source>Base cycle</source>
      <translation>Chu kỳ gốc</translation>
    </message>
    <message>
      <source>In one cycle. The fields sd_n_mm, sd_e_mm and sd_u_mm take its place where the layer has them.</source>
      <translation>Trong một chu kỳ. Nếu lớp có các trường sd_n_mm, sd_e_mm và sd_u_mm thì dùng chúng thay thế.</translation>
    </message>
    <message>
      <source>The base cycle is '{base}'. Cycles in order: {names}.</source>
      <translation>Chu kỳ gốc là '{base}'. Thứ tự các chu kỳ: {names}.</translation>
    </message>
    <message>
      <source>The cycles' names do not say which came first. '{base}' was taken as the base because it sorts first, though the layer begins with '{first}'. → Set BASE_EPOCH.</source>
      <translation>Tên các chu kỳ không cho biết chu kỳ nào đo trước. '{base}' được lấy làm chu kỳ gốc vì đứng đầu khi sắp xếp, dù lớp bắt đầu bằng '{first}'. → Hãy đặt BASE_EPOCH.</translation>
    </message>
    <message>
      <source>Detect displacement</source>
      <translation>Phát hiện chuyển dịch</translation>
    </message>
    <message>
      <source>Gives each point's movement since the base cycle, and whether it is significant. The points may be GNSS positions or lie on a local grid, with or without heights.

Name the reference points thought to be stable. Those that moved are found and reported, and each cycle is shifted onto the rest. Without reference points, coordinates are compared as they are.</source>
      <translation>Tính chuyển dịch của từng điểm so với chu kỳ gốc, và cho biết chuyển dịch có ý nghĩa hay không. Điểm có thể là vị trí GNSS hoặc nằm trong hệ tọa độ cục bộ, có hoặc không có độ cao.

Hãy nêu các mốc cơ sở được coi là ổn định. Mốc nào dịch chuyển sẽ được phát hiện và báo lại, rồi mỗi chu kỳ được quy về các mốc còn lại. Không có mốc cơ sở thì tọa độ được so sánh nguyên trạng.</translation>
    </message>
    <message>
      <source>A movement in plan is significant where its arrow leaves the ellipse.</source>
      <translation>Chuyển dịch ngang có ý nghĩa thống kê khi mũi tên vượt ra ngoài elip.</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Tịnh tiến</translation>
    </message>
    <message>
      <source>Shift and rotation</source>
      <translation>Tịnh tiến và xoay</translation>
    </message>
    <message>
      <source>Shift, rotation and scale</source>
      <translation>Tịnh tiến, xoay và tỷ lệ</translation>
    </message>
    <message>
      <source>The rotation is about the vertical. Free total-station networks need it.</source>
      <translation>Xoay quanh trục thẳng đứng. Lưới toàn đạc tự do cần lựa chọn này.</translation>
    </message>
    <message>
      <source>Left empty, it is the first.</source>
      <translation>Nếu để trống, lấy chu kỳ đầu tiên.</translation>
    </message>
    <message>
      <source>Cycles may differ by</source>
      <translation>Các chu kỳ có thể khác nhau do</translation>
    </message>
    <message>
      <source>It holds in plan and in height separately. A significant movement within it gets a warning.</source>
      <translation>Áp dụng riêng cho mặt bằng và độ cao. Chuyển dịch có ý nghĩa thống kê nhưng còn trong dung sai sẽ bị cảnh báo.</translation>
    </message>
    <message>
      <source>Movements</source>
      <translation>Các chuyển dịch</translation>
    </message>
    <message>
      <source>Every input point. Deviations are NULL in the base cycle.</source>
      <translation>Mọi điểm đầu vào. Độ lệch là NULL ở chu kỳ gốc.</translation>
    </message>
    <message>
      <source>Movement vectors</source>
      <translation>Vectơ chuyển dịch</translation>
    </message>
    <message>
      <source>Exaggerated arrows from the base points.</source>
      <translation>Mũi tên phóng đại, xuất phát từ các điểm ở chu kỳ gốc.</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Điểm gốc</translation>
    </message>
    <message>
      <source>In cycle '{epoch}' most points share a movement of {size:.1f} mm. → If that is a difference of datum, name stable points in REFERENCE to remove it.</source>
      <translation>Trong chu kỳ '{epoch}', phần lớn các điểm cùng chuyển dịch {size:.1f} mm. → Nếu đó là chênh lệch hệ quy chiếu, hãy nêu các điểm ổn định trong REFERENCE để khử.</translation>
    </message>
    <message>
      <source>Congruence test</source>
      <translation>Kiểm định đồng dạng</translation>
    </message>
    <message>
      <source>Limit rule</source>
      <translation>Quy tắc sai số giới hạn</translation>
    </message>
    <message>
      <source>The limit rule fits each cycle onto their mean, drops the worst beyond the limit, and repeats.</source>
      <translation>Quy tắc sai số giới hạn quy mỗi chu kỳ về trung bình các mốc, loại mốc vượt giới hạn nhiều nhất, rồi lặp lại.</translation>
    </message>
    <message>
      <source>For rates. Left empty, it is the cycle where that is a date, or else the field date.</source>
      <translation>Để tính tốc độ. Để trống thì dùng tên chu kỳ nếu đó là ngày, nếu không thì dùng trường date.</translation>
    </message>
    <message>
      <source>Reference points</source>
      <translation>Các mốc cơ sở</translation>
    </message>
    <message>
      <source>Names, separated by commas, of points thought to be stable.</source>
      <translation>Tên các điểm được coi là ổn định, cách nhau bằng dấu phẩy.</translation>
    </message>
    <message>
      <source>From an adjustment or from SINEX. It takes the place of the standard errors.</source>
      <translation>Từ kết quả bình sai hoặc từ SINEX. Bảng này thay cho các sai số trung phương.</translation>
    </message>
    <message>
      <source>Test of the reference points</source>
      <translation>Cách kiểm tra mốc cơ sở</translation>
    </message>
    <message>
      <source>Limit of the limit rule (mm)</source>
      <translation>Giới hạn của quy tắc sai số giới hạn (mm)</translation>
    </message>
    <message>
      <source>Left empty, it is 3 standard errors of a movement.</source>
      <translation>Để trống thì bằng 3 lần sai số trung phương của chuyển dịch.</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Trường ngày đo</translation>
    </message>
    <message>
      <source>Reference points that moved, separated by commas</source>
      <translation>Các mốc cơ sở đã chuyển dịch, cách nhau bằng dấu phẩy</translation>
    </message>
    <message>
      <source>LIMIT_MM was not used. → Choose the limit rule in STABILITY.</source>
      <translation>LIMIT_MM không được dùng. → Hãy chọn quy tắc sai số giới hạn ở STABILITY.</translation>
    </message>
    <message>
      <source>The reference points have only plan or only height, so the other was compared as given.</source>
      <translation>Các mốc cơ sở chỉ có mặt bằng hoặc chỉ có độ cao, nên phần còn lại được so sánh nguyên trạng.</translation>
    </message>
    <message>
      <source>The dates of {cycles} are out of order, or lie further apart than the cycles do. → Check them.</source>
      <translation>Ngày đo của {cycles} sai thứ tự, hoặc cách nhau xa hơn khoảng cách giữa các chu kỳ. → Hãy kiểm tra lại.</translation>
    </message>
    <message>
      <source>A rate needs dates, and {names} are none or could be read in two ways. Write them like 2026-03-25, and choose their field in DATE_FIELD.</source>
      <translation>Tốc độ cần có ngày đo, mà {names} không phải là ngày hoặc có thể hiểu theo hai cách. Hãy viết như 2026-03-25, và chọn trường đó ở DATE_FIELD.</translation>
    </message>
    <message>
      <source>σ₀ is over 2 in the adjustment of {cycles}. → Look there for a blunder, which would pass here for a movement or hide one.</source>
      <translation>σ₀ lớn hơn 2 trong kết quả bình sai của {cycles}. → Hãy tìm sai số thô ở đó, vì nó có thể bị coi là chuyển dịch hoặc che mất chuyển dịch.</translation>
    </message>
    <message>
      <source>The points come from an adjustment, but their correlations are unknown, so the reference points were tested cautiously. → Give the adjustment's COVARIANCE for a sharper test.</source>
      <translation>Các điểm lấy từ kết quả bình sai nhưng chưa biết tương quan, nên mốc cơ sở được kiểm tra một cách thận trọng. → Hãy đưa vào COVARIANCE của lần bình sai đó để kiểm tra nhạy hơn.</translation>
    </message>
    <message>
      <source>{names} in {layer} has neither a position nor a height. Fill them in, or remove the row.</source>
      <translation>{names} trong {layer} không có cả vị trí lẫn độ cao. Hãy điền vào, hoặc xóa dòng đó.</translation>
    </message>
    <message>
      <source>Compute settlement</source>
      <translation>Tính độ lún</translation>
    </message>
    <message>
      <source>Gives each mark's settlement since the base cycle and since the one before, its rate, and the differential settlement between neighbours, each against your limit.

Name the reference benchmarks. Those that moved are found and reported, and each cycle is shifted onto the rest. A mark first measured in a later cycle starts from there.</source>
      <translation>Tính độ lún của từng mốc so với chu kỳ gốc và chu kỳ trước, tốc độ lún, và lún lệch giữa các mốc kề nhau, rồi so với giới hạn bạn nhập.

Hãy nêu các mốc cơ sở. Mốc nào dịch chuyển sẽ được phát hiện và báo lại, rồi mỗi chu kỳ được quy về các mốc còn lại. Mốc được đo lần đầu ở chu kỳ sau thì tính từ chu kỳ đó.</translation>
    </message>
    <message>
      <source>In one cycle. The field sd_u_mm or sd_mm takes its place where the layer has it.</source>
      <translation>Trong một chu kỳ. Nếu lớp có trường sd_u_mm hoặc sd_mm thì dùng trường đó.</translation>
    </message>
    <message>
      <source>Points with the same names, for neighbours, contours and the map.</source>
      <translation>Các điểm cùng tên, để tìm mốc kề nhau, vẽ đường đẳng lún và bản đồ.</translation>
    </message>
    <message>
      <source>name, epoch and h_level, with or without geometry.</source>
      <translation>name, epoch và h_level, có hoặc không có hình học.</translation>
    </message>
    <message>
      <source>Standard error of a height (mm)</source>
      <translation>Sai số trung phương độ cao (mm)</translation>
    </message>
    <message>
      <source>Allowed settlement (mm)</source>
      <translation>Độ lún cho phép (mm)</translation>
    </message>
    <message>
      <source>Since the base cycle, down or up.</source>
      <translation>So với chu kỳ gốc, lún hoặc trồi.</translation>
    </message>
    <message>
      <source>Allowed rate (mm in 30 days)</source>
      <translation>Tốc độ lún cho phép (mm trong 30 ngày)</translation>
    </message>
    <message>
      <source>From each cycle to the next.</source>
      <translation>Giữa hai chu kỳ liên tiếp.</translation>
    </message>
    <message>
      <source>Allowed differential settlement: N of 1:N</source>
      <translation>Lún lệch cho phép: N của 1:N</translation>
    </message>
    <message>
      <source>500 allows 2 mm for each metre between neighbours.</source>
      <translation>500 cho phép 2 mm trên mỗi mét giữa hai mốc kề nhau.</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>Độ lún</translation>
    </message>
    <message>
      <source>Differential settlement</source>
      <translation>Lún lệch</translation>
    </message>
    <message>
      <source>The second mark's minus the first's.</source>
      <translation>Của mốc thứ hai trừ mốc thứ nhất.</translation>
    </message>
    <message>
      <source>Contours of settlement</source>
      <translation>Đường đẳng lún</translation>
    </message>
    <message>
      <source>Straight between the marks that were in the base cycle.</source>
      <translation>Nội suy thẳng giữa các mốc có trong chu kỳ gốc.</translation>
    </message>
    <message>
      <source>Mean and extremes of each cycle</source>
      <translation>Trung bình và cực trị của từng chu kỳ</translation>
    </message>
    <message>
      <source>Without the reference points.</source>
      <translation>Không tính các mốc cơ sở.</translation>
    </message>
    <message>
      <source>No reference points were named, so nothing checks that the benchmarks stayed put.</source>
      <translation>Chưa nêu mốc cơ sở nào, nên không có gì kiểm tra độ ổn định của mốc gốc.</translation>
    </message>
    <message>
      <source>There is no levelled height for {names} in {layer}. Fill it in, or remove the row.</source>
      <translation>Không có độ cao thủy chuẩn cho {names} trong {layer}. Hãy điền vào, hoặc xóa dòng đó.</translation>
    </message>
    <message>
      <source>Check verticality</source>
      <translation>Kiểm tra độ thẳng đứng</translation>
    </message>
    <message>
      <source>Gives the lean of check points plumbed up a structure, and each floor's shift and twist.

A lean is a point's north and east minus those of the same point in the base cycle. Give the allowed lean from the contract: without it, nothing passes or fails.

A plummet follows gravity, not the ellipsoid's normal. Give ξ and η to correct for that: 10″ is 4.8 mm in 100 m.</source>
      <translation>Tính độ nghiêng tại các điểm kiểm tra được chiếu đứng lên công trình, cùng độ dịch và góc xoay của từng sàn.

Độ nghiêng bằng tọa độ Bắc và Đông của điểm trừ tọa độ của chính điểm đó ở chu kỳ gốc. Hãy cho độ nghiêng cho phép theo hợp đồng: nếu không, sẽ không đánh giá đạt hay không đạt.

Máy chiếu đứng theo phương trọng lực, không theo pháp tuyến ellipsoid. Hãy cho ξ và η để hiệu chỉnh: 10″ là 4.8 mm trên 100 m.</translation>
    </message>
    <message>
      <source>From 'Deflection of the vertical', on the same datum as the points.</source>
      <translation>Lấy từ 'Độ lệch dây dọi', trong cùng hệ quy chiếu với các điểm.</translation>
    </message>
    <message>
      <source>It adds to the standard error of each lean.</source>
      <translation>Được tính thêm vào sai số trung phương của từng độ nghiêng.</translation>
    </message>
    <message>
      <source>Left empty, it is the lowest floor.</source>
      <translation>Nếu để trống, lấy sàn thấp nhất.</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Loại công trình</translation>
    </message>
    <message>
      <source>Sets how precisely a lean must be measured. It does not set the allowed lean.</source>
      <translation>Quy định độ chính xác cần có khi đo độ nghiêng, không quy định độ nghiêng cho phép.</translation>
    </message>
    <message>
      <source>Allowed lean: N of 1:N</source>
      <translation>Độ nghiêng cho phép: N của 1:N</translation>
    </message>
    <message>
      <source>1000 allows 1 mm for each metre of rise.</source>
      <translation>1000 cho phép 1 mm trên mỗi mét chiều cao.</translation>
    </message>
    <message>
      <source>Allowed lean: at most (mm)</source>
      <translation>Độ nghiêng cho phép: tối đa (mm)</translation>
    </message>
    <message>
      <source>A cap at any height. The smaller limit applies.</source>
      <translation>Mức tối đa ở mọi chiều cao. Áp dụng giới hạn nhỏ hơn.</translation>
    </message>
    <message>
      <source>A point of the base cycle. Left empty, their centroid is used.</source>
      <translation>Một điểm của chu kỳ gốc. Nếu để trống, dùng trọng tâm các điểm đó.</translation>
    </message>
    <message>
      <source>Deflection north, ξ (″)</source>
      <translation>Độ lệch dây dọi hướng Bắc, ξ (″)</translation>
    </message>
    <message>
      <source>Deflection east, η (″)</source>
      <translation>Độ lệch dây dọi hướng Đông, η (″)</translation>
    </message>
    <message>
      <source>Standard error of ξ (″)</source>
      <translation>Sai số trung phương của ξ (″)</translation>
    </message>
    <message>
      <source>Standard error of η (″)</source>
      <translation>Sai số trung phương của η (″)</translation>
    </message>
    <message>
      <source>The deflection is usable: 1 or 0</source>
      <translation>Độ lệch dây dọi dùng được: 1 hoặc 0</translation>
    </message>
    <message>
      <source>The result USABLE of 'Deflection of the vertical'. With 0, ξ and η are not applied.</source>
      <translation>Kết quả USABLE của 'Độ lệch dây dọi'. Nếu là 0, ξ và η không được áp dụng.</translation>
    </message>
    <message>
      <source>Leans and azimuths then follow the building's axes.</source>
      <translation>Khi đó độ nghiêng và phương vị tính theo các trục công trình.</translation>
    </message>
    <message>
      <source>Each point on its own vertical</source>
      <translation>Mỗi điểm theo đường thẳng đứng riêng</translation>
    </message>
    <message>
      <source>For wide sites. Verticals 200 m apart diverge by 5 mm over a rise of 160 m.</source>
      <translation>Cho công trường rộng. Hai đường thẳng đứng cách nhau 200 m tách xa thêm 5 mm trên chiều cao 160 m.</translation>
    </message>
    <message>
      <source>Leans</source>
      <translation>Độ nghiêng</translation>
    </message>
    <message>
      <source>Lean vectors</source>
      <translation>Vectơ độ nghiêng</translation>
    </message>
    <message>
      <source>Floors</source>
      <translation>Các sàn</translation>
    </message>
    <message>
      <source>The shift and twist of each later cycle, at its centroid.</source>
      <translation>Độ dịch và góc xoay của từng chu kỳ sau, tại trọng tâm của chu kỳ đó.</translation>
    </message>
    <message>
      <source>The deflection of the vertical was not applied, because it is not usable.</source>
      <translation>Độ lệch dây dọi không được áp dụng vì không dùng được.</translation>
    </message>
    <message>
      <source>The deflection is so uncertain that applying it may add more lean than it removes.</source>
      <translation>Độ lệch dây dọi kém tin cậy đến mức việc hiệu chỉnh có thể làm độ nghiêng sai thêm.</translation>
    </message>
    <message>
      <source>Apply a ζ model</source>
      <translation>Áp dụng mô hình ζ</translation>
    </message>
    <message>
      <source>Gives GNSS points their levelled heights from a saved ζ model.

Points on another datum are transformed in 3D, or refused if no such transformation is known. Points outside the model's control get a warning.</source>
      <translation>Tính độ cao thủy chuẩn cho các điểm GNSS theo mô hình ζ đã lưu.

Điểm thuộc hệ quy chiếu khác được tính chuyển 3D, hoặc bị từ chối nếu không có phép tính chuyển đó. Điểm ngoài vùng khống chế của mô hình bị cảnh báo.</translation>
    </message>
    <message>
      <source>ζ model</source>
      <translation>Mô hình ζ</translation>
    </message>
    <message>
      <source>Saved by 'GPS levelling: fit a ζ surface'.</source>
      <translation>Do 'Đo cao GPS: lập mặt ζ' lưu ra.</translation>
    </message>
    <message>
      <source>Levelled points</source>
      <translation>Điểm có độ cao thủy chuẩn</translation>
    </message>
    <message>
      <source>Deflection of the vertical</source>
      <translation>Độ lệch dây dọi</translation>
    </message>
    <message>
      <source>Gives ξ and η, with standard errors, from the slope of ζ at three or more levelled points.

Pass them to 'Check verticality' on the same datum. A small network determines them poorly: 2 mm over 100 m is 4″. The result says when they are too uncertain to use.</source>
      <translation>Tính ξ và η, kèm sai số trung phương, từ độ dốc của ζ tại ít nhất ba điểm có độ cao thủy chuẩn.

Dùng các giá trị này cho 'Kiểm tra độ thẳng đứng' trong cùng hệ quy chiếu. Lưới nhỏ xác định chúng kém chính xác: 2 mm trên 100 m là 4″. Kết quả sẽ báo khi chúng không đủ tin cậy để dùng.</translation>
    </message>
    <message>
      <source>An exaggerated arrow: the drift of a plumb line over the rise.</source>
      <translation>Mũi tên phóng đại: độ dạt của dây dọi trên chiều cao đã cho.</translation>
    </message>
    <message>
      <source>The benchmarks' scatter is held against it.</source>
      <translation>Độ phân tán của các mốc được so với giá trị này.</translation>
    </message>
    <message>
      <source>Rise (m)</source>
      <translation>Chiều cao (m)</translation>
    </message>
    <message>
      <source>The height over which the plumb line's drift is given.</source>
      <translation>Chiều cao dùng để tính độ dạt của dây dọi.</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Độ lệch dây dọi</translation>
    </message>
    <message>
      <source>ξ of EGM2008</source>
      <translation>ξ theo EGM2008</translation>
    </message>
    <message>
      <source>η of EGM2008</source>
      <translation>η theo EGM2008</translation>
    </message>
    <message>
      <source>Total deflection (″)</source>
      <translation>Độ lệch dây dọi toàn phần (″)</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Phương vị (°)</translation>
    </message>
    <message>
      <source>Drift north over the rise (mm)</source>
      <translation>Độ dạt hướng Bắc trên chiều cao đã cho (mm)</translation>
    </message>
    <message>
      <source>Drift east over the rise (mm)</source>
      <translation>Độ dạt hướng Đông trên chiều cao đã cho (mm)</translation>
    </message>
    <message>
      <source>1 if it is sound and precise enough to use, else 0</source>
      <translation>1 nếu đủ tin cậy và chính xác để dùng, ngược lại là 0</translation>
    </message>
    <message>
      <source>GPS levelling: fit a ζ surface</source>
      <translation>Đo cao GPS: lập mặt ζ</translation>
    </message>
    <message>
      <source>Fits the height anomaly ζ where points have both heights, finds bad benchmarks, and gives every other point its levelled height.

Control points are judged by their leave-one-out deviation: known ζ minus what the other points predict. Check points are withheld from the fit and from the choice of method.

A point outside the control is extrapolated, and is marked.</source>
      <translation>Khớp mặt dị thường độ cao ζ theo các điểm có cả hai độ cao, phát hiện mốc độ cao sai và tính độ cao thủy chuẩn cho các điểm còn lại.

Điểm khống chế được đánh giá theo độ lệch kiểm tra chéo (bỏ một điểm): ζ đã biết trừ giá trị dự đoán từ các điểm khác. Điểm kiểm tra không tham gia phép khớp và việc chọn phương pháp.

Điểm ngoài vùng khống chế được ngoại suy và được đánh dấu.</translation>
    </message>
    <message>
      <source>Geoid</source>
      <translation>Geoid</translation>
    </message>
    <message>
      <source>Terrain model (DEM)</source>
      <translation>Mô hình số độ cao (DEM)</translation>
    </message>
    <message>
      <source>Standard error of the surface</source>
      <translation>Sai số trung phương của bề mặt</translation>
    </message>
    <message>
      <source>Extent of the surface</source>
      <translation>Phạm vi của mặt</translation>
    </message>
    <message>
      <source>ζ surface</source>
      <translation>Mặt ζ</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Phương pháp</translation>
    </message>
    <message>
      <source>Automatic is collocation, or a plane where that is as good.</source>
      <translation>Tự động là collocation, hoặc mặt phẳng khi kết quả tốt như nhau.</translation>
    </message>
    <message>
      <source>A raster of geoid heights in metres. The surface then fits only what it leaves.</source>
      <translation>Raster độ cao geoid tính bằng mét. Khi đó mặt ζ chỉ khớp phần còn lại sau khi trừ geoid.</translation>
    </message>
    <message>
      <source>Automatic uses it with the automatic method, where no geoid is chosen and the benchmarks agree with it.</source>
      <translation>Tự động dùng mô hình này với phương pháp tự động, khi chưa chọn geoid và các mốc phù hợp với nó.</translation>
    </message>
    <message>
      <source>Heights in metres, over the site and 10 km round it. In hills it adds what the geoid lacks.</source>
      <translation>Độ cao tính bằng mét, phủ khu đo và 10 km xung quanh. Ở vùng đồi núi, DEM bổ sung phần geoid còn thiếu.</translation>
    </message>
    <message>
      <source>Table of triangles</source>
      <translation>Bảng tam giác</translation>
    </message>
    <message>
      <source>The names of three corners in each row: in fields p1, p2 and p3, or in its only three fields.</source>
      <translation>Mỗi hàng ghi tên ba đỉnh: trong các trường p1, p2 và p3, hoặc trong ba trường duy nhất của bảng.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Kích thước ô (m)</translation>
    </message>
    <message>
      <source>Left empty, the longer side gets 400 to 1,000 cells.</source>
      <translation>Nếu để trống, cạnh dài hơn có từ 400 đến 1000 ô.</translation>
    </message>
    <message>
      <source>Left empty, it covers all the points with a margin.</source>
      <translation>Nếu để trống, phạm vi bao mọi điểm và chừa thêm lề.</translation>
    </message>
    <message>
      <source>Every input point, with its deviation or its new height.</source>
      <translation>Mọi điểm đầu vào, kèm độ lệch hoặc độ cao mới.</translation>
    </message>
    <message>
      <source>A GeoTIFF of ζ and its standard error in metres. PROJ can use it as a vertical grid.</source>
      <translation>GeoTIFF chứa ζ và sai số trung phương của nó, tính bằng mét. PROJ có thể dùng làm lưới tính chuyển độ cao.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the standard error of a height from the surface, in metres.</source>
      <translation>Tệp GeoTIFF sai số trung phương của độ cao lấy từ bề mặt, tính bằng mét.</translation>
    </message>
    <message>
      <source>ζ contours</source>
      <translation>Đường đẳng trị ζ</translation>
    </message>
    <message>
      <source>At a round interval.</source>
      <translation>Giãn cách đều, lấy số tròn.</translation>
    </message>
    <message>
      <source>Triangles</source>
      <translation>Tam giác</translation>
    </message>
    <message>
      <source>Between the control points.</source>
      <translation>Nối các điểm khống chế.</translation>
    </message>
    <message>
      <source>Method used: plane, quadratic, cubic, triangles or collocation</source>
      <translation>Phương pháp đã dùng: plane, quadratic, cubic, triangles hoặc collocation</translation>
    </message>
    <message>
      <source>The name of the geoid used, or empty</source>
      <translation>Tên geoid đã dùng, hoặc để trống</translation>
    </message>
    <message>
      <source>Fit RMS (mm)</source>
      <translation>RMS phép khớp (mm)</translation>
    </message>
    <message>
      <source>The corners in {layer} are unclear. Call their three fields p1, p2 and p3.</source>
      <translation>Không xác định được các đỉnh trong {layer}. Hãy đặt tên ba trường là p1, p2 và p3.</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>Luôn dùng</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Không dùng</translation>
    </message>
    <message>
      <source>Use EGM2008</source>
      <translation>Dùng EGM2008</translation>
    </message>
    <message>
      <source>{reason}</source>
      <translation>{reason}</translation>
    </message>
    <message>
      <source>The geoid has no CRS. It was read as longitude and latitude on the points' datum.</source>
      <translation>Geoid không có hệ tọa độ nên được đọc là kinh độ và vĩ độ theo hệ quy chiếu của các điểm.</translation>
    </message>
    <message>
      <source>EGM2008 was not used: the benchmarks fit clearly better without it.</source>
      <translation>Không dùng EGM2008: các mốc khớp tốt hơn rõ rệt khi không có nó.</translation>
    </message>
    <message>
      <source>The DEM has no CRS. It was read as longitude and latitude on the points' datum.</source>
      <translation>DEM không có CRS. Đã đọc như kinh độ và vĩ độ trên hệ quy chiếu của các điểm.</translation>
    </message>
    <message>
      <source>ζ is {found:.1f} m where the geoid has {usual:.1f} m. The two heights seem to be swapped.</source>
      <translation>ζ là {found:.1f} m trong khi geoid cho {usual:.1f} m. Có vẻ hai độ cao bị đổi chỗ.</translation>
    </message>
    <message>
      <source>The geoid was carried in 3D onto the ellipsoid of {datum}.</source>
      <translation>Geoid đã được chuyển 3D sang ellipsoid của {datum}.</translation>
    </message>
    <message>
      <source>The geoid is on another datum than the layer, and was used as it is: the heights agree with that best.</source>
      <translation>Geoid thuộc hệ quy chiếu khác với lớp và được dùng nguyên trạng: các độ cao phù hợp nhất với cách đó.</translation>
    </message>
    <message>
      <source>The computed height misses the layer's own h_level at {names}. → Check both.</source>
      <translation>Độ cao tính được lệch khỏi h_level của chính lớp tại {names}. → Hãy kiểm tra cả hai.</translation>
    </message>
    <message>
      <source>Where to level next</source>
      <translation>Nên đo thủy chuẩn tiếp ở đâu</translation>
    </message>
    <message>
      <source>Chooses the points whose levelling would most improve a ζ model where heights are wanted.

Each is the best given those before it. The errors are those to expect from a new automatic fit.</source>
      <translation>Chọn các điểm mà khi đo thủy chuẩn sẽ cải thiện mô hình ζ nhiều nhất ở nơi cần độ cao.

Mỗi điểm là tốt nhất khi đã có các điểm trước nó. Sai số là giá trị dự kiến khi tính lại bằng phương pháp tự động.</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>Số điểm</translation>
    </message>
    <message>
      <source>Where heights are wanted. They need no heights yet.</source>
      <translation>Nơi cần độ cao. Các điểm chưa cần có độ cao.</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Điểm có thể đo</translation>
    </message>
    <message>
      <source>Where levelling is possible. Left empty, the points are.</source>
      <translation>Nơi có thể đo thủy chuẩn. Để trống thì dùng chính các điểm.</translation>
    </message>
    <message>
      <source>The number of points to choose.</source>
      <translation>Số điểm cần chọn.</translation>
    </message>
    <message>
      <source>Level next</source>
      <translation>Điểm nên đo tiếp</translation>
    </message>
    <message>
      <source>The chosen candidates, the best first.</source>
      <translation>Các điểm được chọn, điểm tốt nhất xếp trước.</translation>
    </message>
    <message>
      <source>Expected error now (mm)</source>
      <translation>Sai số dự kiến hiện nay (mm)</translation>
    </message>
    <message>
      <source>Expected error once all are levelled (mm)</source>
      <translation>Sai số dự kiến sau khi đo hết (mm)</translation>
    </message>
    <message>
      <source>Only {count} of the candidates are not levelled yet.</source>
      <translation>Chỉ còn {count} điểm có thể đo là chưa đo thủy chuẩn.</translation>
    </message>
    <message>
      <source>The expected error falls from {before:.1f} to {after:.1f} mm.</source>
      <translation>Sai số dự kiến giảm từ {before:.1f} xuống {after:.1f} mm.</translation>
    </message>
    <message>
      <source>EXTENT is empty or not on Earth. Check it and its CRS.</source>
      <translation>EXTENT rỗng hoặc không nằm trên Trái Đất. Hãy kiểm tra phạm vi và hệ tọa độ của nó.</translation>
    </message>
    <message>
      <source>The geoid has no data in EXTENT. Check the extent and its CRS.</source>
      <translation>Geoid không có dữ liệu trong EXTENT. Hãy kiểm tra phạm vi và hệ tọa độ của nó.</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Sai số trung phương</translation>
    </message>
    <message>
      <source>Points with h_ell and h_level, or with zeta. Those with no levelled height are new points.</source>
      <translation>Các điểm có h_ell và h_level, hoặc có zeta. Điểm không có độ cao thủy chuẩn là điểm mới.</translation>
    </message>
    <message>
      <source>ζ field</source>
      <translation>Trường ζ</translation>
    </message>
    <message>
      <source>Field that marks check points</source>
      <translation>Trường đánh dấu điểm kiểm tra</translation>
    </message>
    <message>
      <source>A check point has true, 1, yes, x or check in it.</source>
      <translation>Điểm kiểm tra có giá trị true, 1, yes, x hoặc check ở trường này.</translation>
    </message>
    <message>
      <source>Standard error of each ζ (mm)</source>
      <translation>Sai số trung phương của mỗi ζ (mm)</translation>
    </message>
    <message>
      <source>Field '{field}' disagrees with ellipsoidal minus levelled height at {names}. The heights were used.</source>
      <translation>Trường '{field}' không khớp với độ cao trắc địa trừ độ cao thủy chuẩn tại {names}. Đã dùng các độ cao.</translation>
    </message>
    <message>
      <source>Transfer heights from a benchmark</source>
      <translation>Chuyền độ cao từ mốc</translation>
    </message>
    <message>
      <source>Carries one benchmark's levelled height to the other points by their differences in ellipsoidal height.

Straight up a building that is exact. Across a site ζ changes, so give a ζ model or use EGM2008; without either, the standard error allows for a slope of 10″.</source>
      <translation>Truyền độ cao thủy chuẩn của một mốc tới các điểm khác bằng hiệu độ cao trắc địa.

Theo phương thẳng đứng của tòa nhà, cách này là chính xác. Trên mặt bằng khu đo ζ thay đổi, nên hãy cho mô hình ζ hoặc dùng EGM2008; nếu không có cả hai, sai số trung phương tính đến độ dốc 10″.</translation>
    </message>
    <message>
      <source>Its levelled height.</source>
      <translation>Độ cao thủy chuẩn của mốc.</translation>
    </message>
    <message>
      <source>The field sd_u_mm takes its place where the layer has it.</source>
      <translation>Nếu lớp có trường sd_u_mm thì dùng trường đó thay thế.</translation>
    </message>
    <message>
      <source>The benchmark and the other points, with ellipsoidal heights.</source>
      <translation>Mốc độ cao và các điểm khác, có độ cao trắc địa.</translation>
    </message>
    <message>
      <source>Benchmark</source>
      <translation>Mốc độ cao</translation>
    </message>
    <message>
      <source>Its name in the layer.</source>
      <translation>Tên của mốc trong lớp.</translation>
    </message>
    <message>
      <source>Height of the benchmark (m)</source>
      <translation>Độ cao của mốc (m)</translation>
    </message>
    <message>
      <source>Where there is no model, it gives the change of ζ. Automatic uses it if a grid covers the site.</source>
      <translation>Khi không có mô hình, EGM2008 cho biến thiên của ζ. Tự động dùng nếu có lưới phủ khu đo.</translation>
    </message>
    <message>
      <source>Standard error of an ellipsoidal height (mm)</source>
      <translation>Sai số trung phương độ cao trắc địa (mm)</translation>
    </message>
    <message>
      <source>The change of ζ is that of EGM2008.</source>
      <translation>Biến thiên của ζ lấy theo EGM2008.</translation>
    </message>
    <message>
      <source>fields {fields}</source>
      <translation>các trường {fields}</translation>
    </message>
    <message>
      <source>field '{field}'</source>
      <translation>trường '{field}'</translation>
    </message>
    <message>
      <source>{what} of {layer} are from {source}.</source>
      <translation>{what} của {layer} lấy từ {source}.</translation>
    </message>
    <message>
      <source>In {layer}, {other} and {source} disagree by up to {size} at {names}. This run used {source}. → Correct or remove the one that is out of date.</source>
      <translation>Trong {layer}, {other} và {source} lệch nhau tới {size} tại {names}. Lần chạy này dùng {source}. → Hãy sửa hoặc xóa số liệu đã cũ.</translation>
    </message>
    <message>
      <source>{size} in plan</source>
      <translation>{size} trên mặt bằng</translation>
    </message>
    <message>
      <source>the geometry</source>
      <translation>hình học</translation>
    </message>
    <message>
      <source>Levelled heights</source>
      <translation>Độ cao thủy chuẩn</translation>
    </message>
    <message>
      <source>Plane coordinates</source>
      <translation>Tọa độ phẳng</translation>
    </message>
    <message>
      <source>There are no plane coordinates in {layer}. It needs the fields {fields}, or points in a projected or local CRS. For GNSS points, apply a site grid first.</source>
      <translation>Không có tọa độ phẳng trong {layer}. Cần các trường {fields}, hoặc các điểm thuộc hệ tọa độ phép chiếu hay cục bộ. Với điểm GNSS, hãy áp dụng hệ tọa độ công trình trước.</translation>
    </message>
    <message>
      <source> or </source>
      <translation> hoặc </translation>
    </message>
    <message>
      <source>{names} in {layer} lacks a plane coordinate. Fill it in, or remove the point. GNSS points get theirs from a site grid.</source>
      <translation>{names} trong {layer} thiếu tọa độ phẳng. Hãy điền vào, hoặc xóa điểm. Điểm GNSS lấy tọa độ phẳng từ hệ tọa độ công trình.</translation>
    </message>
    <message>
      <source>The coordinates of {layer} are not degrees. Its CRS was ignored.</source>
      <translation>Tọa độ của {layer} không tính bằng độ. Đã bỏ qua hệ tọa độ của lớp.</translation>
    </message>
    <message>
      <source>{place} is not a single point. Run 'Multipart to singleparts' and give each point a name.</source>
      <translation>{place} không phải là điểm đơn. Hãy chạy 'Multipart to singleparts' (tách đối tượng nhiều phần) và đặt tên cho từng điểm.</translation>
    </message>
    <message>
      <source>{names} in {layer} has no position. Give it one, or remove it.</source>
      <translation>{names} trong {layer} không có vị trí. Hãy bổ sung, hoặc xóa đi.</translation>
    </message>
    <message>
      <source>There is no CRS on {layer}. Set its real CRS in the layer's properties, or import it with one.</source>
      <translation>Chưa có hệ tọa độ cho {layer}. Hãy đặt đúng hệ tọa độ trong thuộc tính lớp, hoặc nhập lại kèm hệ tọa độ.</translation>
    </message>
    <message>
      <source>The geocentric {layer} lacks Z. Load it with its Z column, or use 'Import points'.</source>
      <translation>Tọa độ địa tâm của {layer} thiếu Z. Hãy nạp lớp kèm cột Z, hoặc dùng 'Nhập điểm'.</translation>
    </message>
    <message>
      <source>geocentric coordinates</source>
      <translation>tọa độ vuông góc không gian địa tâm</translation>
    </message>
    <message>
      <source>There is no ellipsoidal height for {names} in {layer}. Fill in the field h_ell, choose another height field, or give the points a Z.</source>
      <translation>Không có độ cao trắc địa cho {names} trong {layer}. Hãy điền trường h_ell, chọn trường độ cao khác, hoặc bổ sung Z cho các điểm.</translation>
    </message>
    <message>
      <source>Ellipsoidal heights</source>
      <translation>Độ cao trắc địa</translation>
    </message>
    <message>
      <source>Z in '{crs}' is a levelled height, so it was not used.</source>
      <translation>Z trong '{crs}' là độ cao thủy chuẩn nên không được dùng.</translation>
    </message>
    <message>
      <source>Every Z in {layer} is 0. → Check that the heights were not lost.</source>
      <translation>Mọi Z trong {layer} đều bằng 0. → Hãy kiểm tra độ cao có bị mất không.</translation>
    </message>
    <message>
      <source>The CRS is not in metres. Heights from {source} were read in units of {unit:.7g} m; HEIGHT_UNIT can say otherwise.</source>
      <translation>Hệ tọa độ không dùng đơn vị mét. Độ cao từ {source} được đọc theo đơn vị {unit:.7g} m; có thể đổi bằng HEIGHT_UNIT.</translation>
    </message>
    <message>
      <source>This QGIS cannot record that Z is a levelled height, so the results have no Z. The input keeps it.</source>
      <translation>Bản QGIS này không ghi được rằng Z là độ cao thủy chuẩn, nên kết quả không có Z. Lớp đầu vào vẫn giữ Z.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Lớp</translation>
    </message>
    <message>
      <source>{name} (rows: {count})</source>
      <translation>{name} (số hàng: {count})</translation>
    </message>
    <message>
      <source>Its definition</source>
      <translation>Định nghĩa hệ tọa độ</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Hệ quy chiếu</translation>
    </message>
    <message>
      <source>Ellipsoidal heights from</source>
      <translation>Độ cao trắc địa lấy từ</translation>
    </message>
    <message>
      <source>{field} (field)</source>
      <translation>{field} (trường)</translation>
    </message>
    <message>
      <source>The logo '{file}' is missing, or is not a picture. The report has none.</source>
      <translation>Biểu trưng '{file}' không tồn tại hoặc không phải là ảnh. Báo cáo sẽ không có biểu trưng.</translation>
    </message>
    <message>
      <source>layer '{name}'</source>
      <translation>lớp '{name}'</translation>
    </message>
    <message>
      <source>There are no features in {layer}. Choose another layer, or check its selection and filter.</source>
      <translation>Không có đối tượng nào trong {layer}. Hãy chọn lớp khác, hoặc kiểm tra vùng chọn và bộ lọc của lớp.</translation>
    </message>
    <message>
      <source>There is no field '{field}' in {layer}. Choose from {names}.</source>
      <translation>Không có trường '{field}' trong {layer}. Hãy chọn trong số {names}.</translation>
    </message>
    <message>
      <source>Fields {names} of {layer} could each be {role}. Choose one under Advanced parameters.</source>
      <translation>Các trường {names} của {layer} đều có thể là {role}. Hãy chọn một trường trong phần Tham số nâng cao.</translation>
    </message>
    <message>
      <source>There is no field '{role}' in {layer}. Choose one of {names} under Advanced parameters. If the file has a title, spaces between its columns or other headers, read it with 'Import observations' or 'Import points'.</source>
      <translation>Không có trường '{role}' trong {layer}. Hãy chọn một trong các trường {names} ở phần Tham số nâng cao. Nếu tệp có dòng tên bảng, các cột cách nhau bằng dấu cách hoặc có tiêu đề cột khác, hãy đọc tệp bằng 'Nhập trị đo' hoặc 'Nhập điểm'.</translation>
    </message>
    <message>
      <source>There is no field '{role}' in {layer}. Choose one of {names} under Advanced parameters.</source>
      <translation>Không có trường '{role}' trong {layer}. Hãy chọn một trong số {names} ở phần Tham số nâng cao.</translation>
    </message>
    <message>
      <source>'{name}' in {layer}</source>
      <translation>'{name}' trong {layer}</translation>
    </message>
    <message>
      <source>Field '{field}' of {layer} was read in units of {unit:.7g} m.</source>
      <translation>Trường '{field}' của {layer} được đọc theo đơn vị {unit:.7g} m.</translation>
    </message>
    <message>
      <source>a weight must be above zero. Correct it.</source>
      <translation>trọng số phải lớn hơn 0. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>Field '{field}' of {layer} does not hold times. Write them like 2024-06-24 08:20:00.</source>
      <translation>Trường '{field}' của {layer} không chứa thời gian. Hãy viết theo dạng 2024-06-24 08:20:00.</translation>
    </message>
    <message>
      <source>{name} is a file of its own, and cannot go into '{path}'. Choose another name.</source>
      <translation>{name} là một tệp riêng, không thể ghi vào '{path}'. Hãy chọn tên khác.</translation>
    </message>
    <message>
      <source>{name} cannot be a {format} file, because that format has no room for the results' fields. Choose a GeoPackage, and export from it.</source>
      <translation>{name} không thể là tệp {format}, vì định dạng này không chứa được các trường kết quả. Hãy chọn GeoPackage rồi xuất từ đó.</translation>
    </message>
    <message>
      <source>A GeoPackage cannot have a table called '{table}'. Choose another name.</source>
      <translation>GeoPackage không thể có bảng tên là '{table}'. Hãy chọn tên khác.</translation>
    </message>
    <message>
      <source>{first} and {second} are the same file or table, '{place}', so one would be lost. Give each its own. To share a GeoPackage, choose 'Save to GeoPackage' and name a new table.</source>
      <translation>{first} và {second} là cùng một tệp hoặc bảng, '{place}', nên một trong hai sẽ bị mất. Hãy chọn nơi lưu riêng cho từng mục. Để dùng chung một GeoPackage, chọn 'Lưu vào GeoPackage' và đặt tên bảng mới.</translation>
    </message>
    <message>
      <source>it is a folder or a device</source>
      <translation>đó là thư mục hoặc thiết bị</translation>
    </message>
    <message>
      <source>'{path}' would replace '{other}', which belongs to something else. Choose another name.</source>
      <translation>'{path}' sẽ ghi đè '{other}', là tệp của dữ liệu khác. Hãy chọn tên khác.</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>tệp chỉ cho phép đọc</translation>
    </message>
    <message>
      <source>Layer '{name}' is being edited, and this run would replace its data. Stop editing it, or choose another destination.</source>
      <translation>Lớp '{name}' đang được chỉnh sửa, mà lần chạy này sẽ thay dữ liệu của nó. Hãy dừng chỉnh sửa hoặc chọn nơi lưu khác.</translation>
    </message>
    <message>
      <source>{name} is a table with no geometry, which a Shapefile cannot hold. Choose a GeoPackage.</source>
      <translation>{name} là bảng không có hình học nên không lưu được vào Shapefile. Hãy chọn GeoPackage.</translation>
    </message>
    <message>
      <source>QGIS does not write this layer in that format</source>
      <translation>QGIS không ghi được lớp này ở định dạng đó</translation>
    </message>
    <message>
      <source>Only {found} of {count} rows reached '{path}'. The disk is full, or the format cannot hold them. Choose a GeoPackage, or another disk.</source>
      <translation>Chỉ {found} trong {count} dòng được ghi vào '{path}'. Đĩa đã đầy, hoặc định dạng không chứa được chúng. Hãy chọn GeoPackage hoặc đĩa khác.</translation>
    </message>
    <message>
      <source>A table whose name begins with sitegeodesy_ is left over. {reason}</source>
      <translation>Còn sót lại một bảng có tên bắt đầu bằng sitegeodesy_. {reason}</translation>
    </message>
    <message>
      <source>The scratch folder '{folder}' could not be removed. Delete it.</source>
      <translation>Không xóa được thư mục tạm '{folder}'. Hãy tự xóa nó.</translation>
    </message>
    <message>
      <source>it is not a GeoPackage</source>
      <translation>đó không phải là GeoPackage</translation>
    </message>
    <message>
      <source>it has several sheets, which would be lost</source>
      <translation>tệp có nhiều trang tính, và chúng sẽ bị mất</translation>
    </message>
    <message>
      <source>Your style file '{name}' was kept, and may not suit the new results. Delete it and run again for the plugin's style.</source>
      <translation>Tệp kiểu hiển thị '{name}' của bạn được giữ nguyên và có thể không hợp với kết quả mới. Hãy xóa nó rồi chạy lại để dùng kiểu hiển thị của phần bổ trợ.</translation>
    </message>
    <message>
      <source>The run stopped, and not everything could be put back. {reason} The earlier results are kept in {folders}: copy them back.</source>
      <translation>Lần chạy đã dừng và không khôi phục được hết. {reason} Kết quả cũ được giữ trong {folders}: hãy chép chúng trở lại.</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Tóm tắt</translation>
    </message>
    <message>
      <source>Origin and site height</source>
      <translation>Điểm gốc và độ cao mặt chiếu</translation>
    </message>
    <message>
      <source>Heights: {verdict}</source>
      <translation>Độ cao: {verdict}</translation>
    </message>
    <message>
      <source>Points are projected straight onto the topocentric plane, so their coordinates depend on their height.</source>
      <translation>Các điểm được chiếu thẳng lên mặt phẳng địa diện chân trời, nên tọa độ phụ thuộc vào độ cao.</translation>
    </message>
    <message>
      <source>Each point is moved along its own normal to the site height, and then onto the topocentric plane.</source>
      <translation>Mỗi điểm được đưa theo pháp tuyến của chính nó về độ cao mặt chiếu, rồi chiếu lên mặt phẳng địa diện chân trời.</translation>
    </message>
    <message>
      <source>Worst error of the exported CRS</source>
      <translation>Sai số lớn nhất của hệ tọa độ xuất ra</translation>
    </message>
    <message>
      <source>Site grid calibration</source>
      <translation>Kết quả lập hệ tọa độ công trình</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <source>Common points</source>
      <translation>Điểm song trùng</translation>
    </message>
    <message>
      <source>New points</source>
      <translation>Điểm mới</translation>
    </message>
    <message>
      <source>For other programs</source>
      <translation>Dùng cho phần mềm khác</translation>
    </message>
    <message>
      <source>A deviation is known minus computed; a leave-one-out deviation is that from a fit without the point.</source>
      <translation>Độ lệch bằng giá trị đã biết trừ giá trị tính được; độ lệch kiểm tra chéo là độ lệch theo phép khớp không có điểm đó.</translation>
    </message>
    <message>
      <source>Standard errors of points are widened where few common points estimate them.</source>
      <translation>Sai số trung phương của điểm được nới rộng khi chỉ có ít điểm song trùng để ước lượng.</translation>
    </message>
    <message>
      <source>{model} through {count} points: RMS {rms}. The worst is {name}, at {worst}.</source>
      <translation>{model} qua {count} điểm: RMS {rms}. Lệch nhiều nhất là {name}, {worst}.</translation>
    </message>
    <message>
      <source>Shift east</source>
      <translation>Tịnh tiến hướng Đông</translation>
    </message>
    <message>
      <source>Shift north</source>
      <translation>Tịnh tiến hướng Bắc</translation>
    </message>
    <message>
      <source>Azimuth of the grid's north</source>
      <translation>Phương vị của hướng Bắc hệ tọa độ</translation>
    </message>
    <message>
      <source>fixed at 1</source>
      <translation>cố định bằng 1</translation>
    </message>
    <message>
      <source>Slope east</source>
      <translation>Độ dốc hướng Đông</translation>
    </message>
    <message>
      <source>Slope north</source>
      <translation>Độ dốc hướng Bắc</translation>
    </message>
    <message>
      <source>Levelled minus ellipsoidal height</source>
      <translation>Độ cao thủy chuẩn trừ độ cao trắc địa</translation>
    </message>
    <message>
      <source>Deviations in plan.</source>
      <translation>Độ lệch mặt bằng.</translation>
    </message>
    <message>
      <source>RMS {rms}, worst {worst}. The common scale difference is {ppm}.</source>
      <translation>RMS {rms}, lớn nhất {worst}. Chênh lệch tỷ lệ chung là {ppm}.</translation>
    </message>
    <message>
      <source>Distance check</source>
      <translation>Kiểm tra khoảng cách</translation>
    </message>
    <message>
      <source>Deviation against distance.</source>
      <translation>Độ lệch theo khoảng cách.</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Khoảng cách</translation>
    </message>
    <message>
      <source>A deviation is the measured horizontal distance minus the computed one.</source>
      <translation>Độ lệch bằng khoảng cách ngang đo được trừ khoảng cách tính được.</translation>
    </message>
    <message>
      <source>RMS {plan} in plan and {height} in height. The mean deviation is {north} north and {east} east.</source>
      <translation>RMS mặt bằng {plan}, độ cao {height}. Độ lệch trung bình là {north} theo hướng Bắc và {east} theo hướng Đông.</translation>
    </message>
    <message>
      <source>Comparison of points</source>
      <translation>So sánh điểm</translation>
    </message>
    <message>
      <source>A deviation is the reference minus the input.</source>
      <translation>Độ lệch bằng giá trị tham chiếu trừ giá trị đầu vào.</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Các phép kiểm tra</translation>
    </message>
    <message>
      <source>Excluded</source>
      <translation>Bị loại</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Ghi chú</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Tổng quan</translation>
    </message>
    <message>
      <source>Datum and method</source>
      <translation>Hệ quy chiếu và phương pháp</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Ngày</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <translation>Trang {page}/{pages}</translation>
    </message>
    <message>
      <source>An error as large as the one that could go unseen is found four times in five.</source>
      <translation>Sai số lớn bằng mức có thể bị bỏ sót sẽ được phát hiện bốn trên năm lần.</translation>
    </message>
    <message>
      <source>A chart is left out, because matplotlib is not installed: {caption}</source>
      <translation>Thiếu một biểu đồ vì chưa cài matplotlib: {caption}</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows. The layer holds them all.</source>
      <translation>{shown} hàng đầu trong số {count} hàng. Lớp chứa đầy đủ các hàng.</translation>
    </message>
    <message>
      <source>GNSS network adjustment</source>
      <translation>Bình sai lưới GNSS</translation>
    </message>
    <message>
      <source>The network</source>
      <translation>Chỉ tiêu kỹ thuật lưới</translation>
    </message>
    <message>
      <source>Observed and adjusted values</source>
      <translation>Trị đo, số hiệu chỉnh và trị bình sai</translation>
    </message>
    <message>
      <source>Adjusted geocentric coordinates</source>
      <translation>Tọa độ vuông góc không gian sau bình sai</translation>
    </message>
    <message>
      <source>Adjusted geographic coordinates</source>
      <translation>Tọa độ trắc địa sau bình sai</translation>
    </message>
    <message>
      <source>Adjusted plane coordinates</source>
      <translation>Tọa độ phẳng sau bình sai</translation>
    </message>
    <message>
      <source>Control: given minus adjusted</source>
      <translation>Điểm khống chế: giá trị đã cho trừ giá trị bình sai</translation>
    </message>
    <message>
      <source>Lengths are along the chord, and azimuths from true north.</source>
      <translation>Chiều dài tính theo dây cung, phương vị tính từ hướng bắc thực.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Độ chính xác</translation>
    </message>
    <message>
      <source>Weakest height difference</source>
      <translation>Chênh cao yếu nhất</translation>
    </message>
    <message>
      <source>Strongest height difference</source>
      <translation>Chênh cao mạnh nhất</translation>
    </message>
    <message>
      <source>Levelling network adjustment</source>
      <translation>Bình sai lưới thủy chuẩn</translation>
    </message>
    <message>
      <source>Residuals are observed minus adjusted. An observation is flagged where its test exceeds {critical:.2f} (significance {alpha:g}, on the stated precisions). The detectable bias is found {power:.0f} % of the time. Standard errors are scaled by σ₀, and 95 % figures allow for its degrees of freedom.</source>
      <translation>Phần dư là trị đo trừ trị bình sai. Trị đo bị đánh dấu khi giá trị kiểm định vượt {critical:.2f} (mức ý nghĩa {alpha:g}, theo độ chính xác đã cho). Sai số thô phát hiện được sẽ lộ ra trong {power:.0f} % số lần. Sai số trung phương được nhân với σ₀, và các giá trị 95 % có tính đến số bậc tự do.</translation>
    </message>
    <message>
      <source>A correction is adjusted minus observed.</source>
      <translation>Số hiệu chỉnh bằng trị bình sai trừ trị đo.</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Điểm mới</translation>
    </message>
    <message>
      <source>A diagram of the network, not to scale.</source>
      <translation>Sơ đồ lưới, không theo tỷ lệ.</translation>
    </message>
    <message>
      <source>The network, with each line by its test.</source>
      <translation>Sơ đồ lưới, mỗi cạnh thể hiện theo kết quả kiểm định.</translation>
    </message>
    <message>
      <source>Least squares. Datum: {datum}</source>
      <translation>Số bình phương nhỏ nhất. Kiểu lưới: {datum}</translation>
    </message>
    <message>
      <source>Closure limit</source>
      <translation>Sai số khép giới hạn</translation>
    </message>
    <message>
      <source>Error of unit weight, σ₀</source>
      <translation>Sai số trung phương trọng số đơn vị, σ₀</translation>
    </message>
    <message>
      <source>Weakest point</source>
      <translation>Điểm yếu nhất</translation>
    </message>
    <message>
      <source>Strongest point</source>
      <translation>Điểm mạnh nhất</translation>
    </message>
    <message>
      <source>Weakest side</source>
      <translation>Cạnh yếu nhất</translation>
    </message>
    <message>
      <source>Strongest side</source>
      <translation>Cạnh mạnh nhất</translation>
    </message>
    <message>
      <source>Weakest azimuth</source>
      <translation>Phương vị yếu nhất</translation>
    </message>
    <message>
      <source>Strongest azimuth</source>
      <translation>Phương vị mạnh nhất</translation>
    </message>
    <message>
      <source>Central meridian</source>
      <translation>Kinh tuyến trục</translation>
    </message>
    <message>
      <source>Zone and scale</source>
      <translation>Múi chiếu và hệ số tỷ lệ</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Trị đo</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Số hiệu chỉnh</translation>
    </message>
    <message>
      <source>Adjusted</source>
      <translation>Trị bình sai</translation>
    </message>
    <message>
      <source>Its standard error</source>
      <translation>Sai số trị bình sai</translation>
    </message>
    <message>
      <source>Rotation of GNSS against the grid</source>
      <translation>Góc xoay của GNSS so với hệ tọa độ</translation>
    </message>
    <message>
      <source>Scale of GNSS against the grid</source>
      <translation>Tỷ lệ của GNSS so với hệ tọa độ</translation>
    </message>
    <message>
      <source>Slope of ζ northwards</source>
      <translation>Độ dốc của ζ theo hướng Bắc</translation>
    </message>
    <message>
      <source>Slope of ζ eastwards</source>
      <translation>Độ dốc của ζ theo hướng Đông</translation>
    </message>
    <message>
      <source>Network adjustment</source>
      <translation>Bình sai lưới</translation>
    </message>
    <message>
      <source>Datum defect</source>
      <translation>Số khuyết của lưới</translation>
    </message>
    <message>
      <source>Δ north and Δ east are before the angles are balanced.</source>
      <translation>Δ Bắc và Δ Đông được tính trước khi phân phối sai số khép góc.</translation>
    </message>
    <message>
      <source>GNSS and the ground</source>
      <translation>GNSS và trị đo mặt đất</translation>
    </message>
    <message>
      <source>Variance components</source>
      <translation>Thành phần phương sai</translation>
    </message>
    <message>
      <source>held at zero</source>
      <translation>giữ bằng 0</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Đông</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Bắc</translation>
    </message>
    <message>
      <source>Names with no room: {count}</source>
      <translation>Số tên không đủ chỗ ghi: {count}</translation>
    </message>
    <message>
      <source>N</source>
      <translation>B</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Dung sai</translation>
    </message>
    <message>
      <source>The rest positions have standard errors of up to {error} in plan.</source>
      <translation>Các vị trí cân bằng có sai số trung phương mặt bằng tới {error}.</translation>
    </message>
    <message>
      <source>It swayed by {rms} RMS, and by {most} at most.</source>
      <translation>Sàn dao động với RMS {rms}, lớn nhất {most}.</translation>
    </message>
    <message>
      <source>Period (UTC)</source>
      <translation>Khoảng thời gian (UTC)</translation>
    </message>
    <message>
      <source>Antenna height</source>
      <translation>Chiều cao ăng-ten</translation>
    </message>
    <message>
      <source>Axes</source>
      <translation>Hệ trục</translation>
    </message>
    <message>
      <source>True north and east</source>
      <translation>Hướng Bắc và Đông thực</translation>
    </message>
    <message>
      <source>The rest position is the mean of the fixed epochs, corrected for sway during gaps. Its standard errors allow for correlation in time, but cannot show errors that last longer than the log, such as the base's.</source>
      <translation>Vị trí cân bằng là trung bình của các thời điểm đo có lời giải fixed, đã hiệu chỉnh dao động trong các khoảng gián đoạn. Sai số trung phương có tính đến tương quan theo thời gian, nhưng không phản ánh được sai số kéo dài hơn thời gian đo, như sai số của trạm base.</translation>
    </message>
    <message>
      <source>At the chosen time</source>
      <translation>Tại thời điểm đã chọn</translation>
    </message>
    <message>
      <source>Minutes from the start</source>
      <translation>Số phút từ lúc bắt đầu</translation>
    </message>
    <message>
      <source>At rest</source>
      <translation>Vị trí cân bằng</translation>
    </message>
    <message>
      <source>Sway against time.</source>
      <translation>Dao động theo thời gian.</translation>
    </message>
    <message>
      <source>Sway in plan.</source>
      <translation>Dao động trên mặt bằng.</translation>
    </message>
    <message>
      <source>North {north:.4f} m, east {east:.4f} m, ± {error:.1f} mm. The circle's zero has the azimuth {orientation}.</source>
      <translation>Bắc {north:.4f} m, Đông {east:.4f} m, ± {error:.1f} mm. Hướng 0 của bàn độ có phương vị {orientation}.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Hướng đo</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>Định hướng</translation>
    </message>
    <message>
      <source>A least-squares resection on the mean sight to each point. Residuals are observed minus adjusted; a sight is flagged where its test exceeds 3.29.</source>
      <translation>Giao hội theo bình phương nhỏ nhất trên trị trung bình của các lần ngắm tới mỗi điểm. Phần dư là trị đo trừ trị bình sai; hướng ngắm bị đánh dấu khi giá trị kiểm định vượt 3,29.</translation>
    </message>
    <message>
      <source>At the longest sight, {distance:.1f} m, a tilt matters above {limit:.1f}′.</source>
      <translation>Ở tia ngắm dài nhất, {distance:.1f} m, góc nghiêng là đáng kể khi vượt {limit:.1f}′.</translation>
    </message>
    <message>
      <source>in an unknown direction</source>
      <translation>chưa rõ hướng</translation>
    </message>
    <message>
      <source>along {azimuth:g}°</source>
      <translation>theo phương vị {azimuth:g}°</translation>
    </message>
    <message>
      <source>{relative:g} mm between marks: {mark:.1f} mm a mark, {setting:.1f} mm for setting out, {tilt:.1f} mm for tilt</source>
      <translation>{relative:g} mm giữa các dấu mốc: {mark:.1f} mm cho mỗi dấu mốc, {setting:.1f} mm cho bố trí, {tilt:.1f} mm cho góc nghiêng</translation>
    </message>
    <message>
      <source>Station, north and east</source>
      <translation>Trạm máy, tọa độ Bắc và Đông</translation>
    </message>
    <message>
      <source>Azimuth of the circle's zero</source>
      <translation>Phương vị hướng 0 của bàn độ</translation>
    </message>
    <message>
      <source>Tilt of the floor</source>
      <translation>Góc nghiêng của sàn</translation>
    </message>
    <message>
      <source>Error budget</source>
      <translation>Phân bổ sai số</translation>
    </message>
    <message>
      <source>Setting-out sheet</source>
      <translation>Phiếu bố trí</translation>
    </message>
    <message>
      <source>Points, clockwise</source>
      <translation>Các điểm, thuận chiều kim đồng hồ</translation>
    </message>
    <message>
      <source>The station and its sights.</source>
      <translation>Trạm máy và các tia ngắm.</translation>
    </message>
    <message>
      <source>Movement by cycle.</source>
      <translation>Chuyển dịch theo chu kỳ.</translation>
    </message>
    <message>
      <source>Movement in plan, up to cycle '{epoch}'.</source>
      <translation>Chuyển dịch ngang, đến chu kỳ '{epoch}'.</translation>
    </message>
    <message>
      <source>The greatest movements: {names}.</source>
      <translation>Chuyển dịch lớn nhất: {names}.</translation>
    </message>
    <message>
      <source>The greatest rate in 30 days: {names}.</source>
      <translation>Tốc độ lớn nhất trong 30 ngày: {names}.</translation>
    </message>
    <message>
      <source>A movement is later minus base. It is significant outside the point's 95 % ellipse, or beyond 99.9 % in height.</source>
      <translation>Chuyển dịch bằng chu kỳ sau trừ chu kỳ gốc. Chuyển dịch có ý nghĩa khi ra ngoài elip 95 % của điểm, hoặc vượt mức 99,9 % về độ cao.</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Chuyển dịch</translation>
    </message>
    <message>
      <source>{quantity}, by cycle</source>
      <translation>{quantity}, theo chu kỳ</translation>
    </message>
    <message>
      <source>Stability of the reference points</source>
      <translation>Độ ổn định của mốc cơ sở</translation>
    </message>
    <message>
      <source>None: no reference points were named, so coordinates are compared as given.</source>
      <translation>Không có: chưa chỉ định mốc cơ sở nên tọa độ được so sánh nguyên trạng.</translation>
    </message>
    <message>
      <source>in doubt</source>
      <translation>chưa xác định</translation>
    </message>
    <message>
      <source>The test is the greatest movement in millimetres, once the cycle is fitted onto the mean of the set.</source>
      <translation>Trị kiểm tra là chuyển dịch lớn nhất tính bằng milimét, sau khi quy chu kỳ về trung bình của nhóm mốc.</translation>
    </message>
    <message>
      <source>The test is Fisher's, of the set as a whole. Each point is tested too.</source>
      <translation>Kiểm định Fisher cho cả nhóm mốc. Từng mốc cũng được kiểm định riêng.</translation>
    </message>
    <message>
      <source>Shift removed from each cycle</source>
      <translation>Độ dịch đã khử ở từng chu kỳ</translation>
    </message>
    <message>
      <source>{epoch}: test {test} against {limit}, and {final} for the stable set. Left out: {names}.</source>
      <translation>{epoch}: trị kiểm định {test} so với {limit}, và {final} với nhóm mốc ổn định. Bị loại: {names}.</translation>
    </message>
    <message>
      <source>Others</source>
      <translation>Các mốc khác</translation>
    </message>
    <message>
      <source>Latest cycle</source>
      <translation>Chu kỳ mới nhất</translation>
    </message>
    <message>
      <source>Settlement against time.</source>
      <translation>Độ lún theo thời gian.</translation>
    </message>
    <message>
      <source>Settlement in cycle '{epoch}'</source>
      <translation>Độ lún ở chu kỳ '{epoch}'</translation>
    </message>
    <message>
      <source>Heights as given, by cycle (m)</source>
      <translation>Độ cao đầu vào, theo chu kỳ (m)</translation>
    </message>
    <message>
      <source>Settlement is later minus base, on the stable reference points, and is negative downwards. A rate is the step since the mark's cycle before, in 30 days. A mark has moved where its settlement is beyond 99.9 %.</source>
      <translation>Độ lún bằng chu kỳ sau trừ chu kỳ gốc, quy về các mốc cơ sở ổn định, và mang dấu âm khi đi xuống. Tốc độ là độ lún so với chu kỳ trước của mốc, tính cho 30 ngày. Mốc được coi là đã lún khi độ lún vượt mức 99,9 %.</translation>
    </message>
    <message>
      <source>The worst point: {names}.</source>
      <translation>Điểm bất lợi nhất: {names}.</translation>
    </message>
    <message>
      <source>The worst pair: {names}.</source>
      <translation>Cặp mốc bất lợi nhất: {names}.</translation>
    </message>
    <message>
      <source>The mean in cycle '{epoch}' is {mean}.</source>
      <translation>Độ lún trung bình ở chu kỳ '{epoch}' là {mean}.</translation>
    </message>
    <message>
      <source>The latest cycle, from its steepest pair; then the pairs that failed before.</source>
      <translation>Chu kỳ mới nhất, bắt đầu từ cặp nghiêng nhất; sau đó là các cặp không đạt ở chu kỳ trước.</translation>
    </message>
    <message>
      <source>Settlement in millimetres, up to cycle '{epoch}'.</source>
      <translation>Độ lún tính bằng milimét, đến chu kỳ '{epoch}'.</translation>
    </message>
    <message>
      <source>Verticality check</source>
      <translation>Kiểm tra độ thẳng đứng</translation>
    </message>
    <message>
      <source>Coordinates in the frame</source>
      <translation>Tọa độ địa diện chân trời</translation>
    </message>
    <message>
      <source>The greatest lean is {lean} towards {azimuth} at {point}, over a rise of {rise} (1:{ratio}).</source>
      <translation>Độ nghiêng lớn nhất là {lean} theo phương vị {azimuth} tại {point}, trên chiều cao {rise} (1:{ratio}).</translation>
    </message>
    <message>
      <source>{count} of {total} leans are significant at 95 %.</source>
      <translation>{count} trên {total} độ nghiêng có ý nghĩa thống kê ở mức tin cậy 95 %.</translation>
    </message>
    <message>
      <source>not applied</source>
      <translation>không áp dụng</translation>
    </message>
    <message>
      <source>A lean is a point's north and east minus those of the same point in the base cycle.</source>
      <translation>Độ nghiêng bằng tọa độ Bắc và Đông của điểm trừ tọa độ của chính điểm đó ở chu kỳ gốc.</translation>
    </message>
    <message>
      <source>Each point is taken in the frame of its own base point.</source>
      <translation>Mỗi điểm được tính trong hệ tọa độ địa diện chân trời đặt tại chính điểm đó ở chu kỳ gốc.</translation>
    </message>
    <message>
      <source>All points are taken in one topocentric frame at the base.</source>
      <translation>Mọi điểm được tính trong cùng một hệ tọa độ địa diện chân trời đặt tại sàn gốc.</translation>
    </message>
    <message>
      <source>The drift of the plumb line, ξ and η times the rise, is subtracted.</source>
      <translation>Đã trừ độ dạt của dây dọi, bằng ξ và η nhân với chiều cao.</translation>
    </message>
    <message>
      <source>Leans are from the ellipsoid's normal: a deflection of 10″ would change them by 4.8 mm in 100 m.</source>
      <translation>Độ nghiêng tính so với pháp tuyến ellipsoid: độ lệch dây dọi 10″ sẽ làm chúng thay đổi 4.8 mm trên 100 m.</translation>
    </message>
    <message>
      <source>Leans and azimuths follow the site grid, whose north has the true azimuth {azimuth:.4f}°.</source>
      <translation>Độ nghiêng và phương vị tính theo hệ tọa độ công trình, có hướng Bắc ở phương vị thực {azimuth:.4f}°.</translation>
    </message>
    <message>
      <source>Plan of the leans, by cycle.</source>
      <translation>Mặt bằng độ nghiêng, theo chu kỳ.</translation>
    </message>
    <message>
      <source>Plan of the leans in the latest cycles.</source>
      <translation>Mặt bằng độ nghiêng trong các chu kỳ gần nhất.</translation>
    </message>
    <message>
      <source>Lean (mm)</source>
      <translation>Độ nghiêng (mm)</translation>
    </message>
    <message>
      <source>Lean against height.</source>
      <translation>Độ nghiêng theo chiều cao.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Công trình</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Chủ đầu tư</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Địa điểm</translation>
    </message>
    <message>
      <source>Report number</source>
      <translation>Số báo cáo</translation>
    </message>
    <message>
      <source>Company</source>
      <translation>Đơn vị thực hiện</translation>
    </message>
    <message>
      <source>Surveyed by</source>
      <translation>Người đo</translation>
    </message>
    <message>
      <source>Computed by</source>
      <translation>Người tính</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Người kiểm tra</translation>
    </message>
    <message>
      <source>Instrument</source>
      <translation>Máy đo</translation>
    </message>
    <message>
      <source>EGM2008 gives ξ = {xi}, η = {eta}. It lacks the pull of nearby hills.</source>
      <translation>EGM2008 cho ξ = {xi}, η = {eta}. Mô hình này thiếu ảnh hưởng của đồi núi ở gần.</translation>
    </message>
    <message>
      <source>It is not fit for correcting leans.</source>
      <translation>Không đủ tin cậy để hiệu chỉnh độ nghiêng.</translation>
    </message>
    <message>
      <source>The total is {total} towards {azimuth}. Over a rise of {rise:g} m, a plumb line drifts {north} north and {east} east.</source>
      <translation>Độ lệch toàn phần là {total} theo phương vị {azimuth}. Trên chiều cao {rise:g} m, dây dọi dạt {north} theo hướng Bắc và {east} theo hướng Đông.</translation>
    </message>
    <message>
      <source>ξ and η are minus the slopes north and east of a least-squares plane through ζ. They hold on this datum only. Their errors use {sigma:.1f} mm for each ζ, and allow for the bend of ζ across the site.</source>
      <translation>ξ và η là số đối của độ dốc theo hướng bắc và đông của mặt phẳng bình phương nhỏ nhất qua ζ. Chúng chỉ đúng trong hệ quy chiếu này. Sai số của chúng dùng {sigma:.1f} mm cho mỗi ζ, và có tính đến độ cong của ζ trên khu đo.</translation>
    </message>
    <message>
      <source>Deviations from the plane. Up is positive.</source>
      <translation>Độ lệch so với mặt phẳng. Hướng lên là dương.</translation>
    </message>
    <message>
      <source>ζ is ellipsoidal minus levelled height. A deviation is known minus fitted ζ; a leave-one-out deviation is that from a fit without the point.</source>
      <translation>ζ bằng độ cao trắc địa trừ độ cao thủy chuẩn. Độ lệch bằng ζ đã biết trừ ζ theo mô hình; độ lệch kiểm tra chéo là độ lệch theo phép khớp không có điểm đó.</translation>
    </message>
    <message>
      <source>Automatic is collocation, unless a plane is as good or another method is very clearly better. Check points play no part.</source>
      <translation>Tự động là collocation, trừ khi mặt phẳng tốt ngang bằng hoặc phương pháp khác tốt hơn hẳn. Điểm kiểm tra không tham gia.</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Mặt ζ</translation>
    </message>
    <message>
      <source>What the geoid and the terrain gained</source>
      <translation>Mức cải thiện nhờ geoid và địa hình</translation>
    </message>
    <message>
      <source>By collocation, with any blunder left out.</source>
      <translation>Tính bằng collocation, đã bỏ các sai số thô.</translation>
    </message>
    <message>
      <source>Methods compared</source>
      <translation>So sánh các phương pháp</translation>
    </message>
    <message>
      <source>Spread of the deviations</source>
      <translation>Phân bố độ lệch</translation>
    </message>
    <message>
      <source>{method} through {count} control points: leave-one-out RMS {rms}.</source>
      <translation>{method} qua {count} điểm khống chế: RMS kiểm tra chéo {rms}.</translation>
    </message>
    <message>
      <source>{inside} of {count} check points lie within their 95 % interval.</source>
      <translation>{inside} trong {count} điểm kiểm tra nằm trong khoảng tin cậy 95 %.</translation>
    </message>
    <message>
      <source>The exact plane in each of {count} triangles, and the least-squares plane outside them.</source>
      <translation>Mặt phẳng qua ba đỉnh trong từng tam giác ({count} tam giác), và mặt phẳng số bình phương nhỏ nhất ở bên ngoài.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Tâm</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Hằng số</translation>
    </message>
    <message>
      <source>Coefficient of {term}</source>
      <translation>Hệ số của {term}</translation>
    </message>
    <message>
      <source>Plane in B and L, in degrees</source>
      <translation>Mặt phẳng theo B và L, tính bằng độ</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Tín hiệu</translation>
    </message>
    <message>
      <source>Correlation length</source>
      <translation>Khoảng cách tương quan</translation>
    </message>
    <message>
      <source>Share of the terrain's effect that the benchmarks show</source>
      <translation>Phần ảnh hưởng địa hình mà các mốc cho thấy</translation>
    </message>
    <message>
      <source>Noise of one ζ</source>
      <translation>Nhiễu của một giá trị ζ</translation>
    </message>
    <message>
      <source>n and e are kilometres north and east of the centre.</source>
      <translation>n và e là số kilômét về phía Bắc và phía Đông tính từ tâm.</translation>
    </message>
    <message>
      <source>The surface is added to the geoid.</source>
      <translation>Mặt này được cộng vào geoid.</translation>
    </message>
    <message>
      <source>Histogram of the deviations.</source>
      <translation>Biểu đồ tần số của độ lệch.</translation>
    </message>
    <message>
      <source>Contours of ζ in metres. Arrows are deviations, up for positive: leave-one-out at control points.</source>
      <translation>Đường đẳng trị ζ tính bằng mét. Mũi tên là độ lệch, hướng lên là dương; tại điểm khống chế là độ lệch kiểm tra chéo.</translation>
    </message>
    <message>
      <source>There is no file '{path}'. Choose it again.</source>
      <translation>Không có tệp '{path}'. Hãy chọn lại.</translation>
    </message>
    <message>
      <source>'{name}' is larger than the limit of {limit} MB. Split it.</source>
      <translation>'{name}' vượt giới hạn {limit} MB. Hãy chia nhỏ tệp.</translation>
    </message>
    <message>
      <source>'{path}' cannot be read: {reason}. Close it in other programs and check its permissions.</source>
      <translation>Không đọc được '{path}': {reason}. Hãy đóng tệp trong các phần mềm khác và kiểm tra quyền truy cập.</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>đĩa đã đầy</translation>
    </message>
    <message>
      <source>'{path}' cannot be written: {reason}. Choose another place.</source>
      <translation>Không ghi được '{path}': {reason}. Hãy chọn nơi khác.</translation>
    </message>
    <message>
      <source>'{path}' cannot be written: {reason}. Close it in other programs, or choose another place.</source>
      <translation>Không ghi được '{path}': {reason}. Hãy đóng tệp trong các phần mềm khác, hoặc chọn nơi lưu khác.</translation>
    </message>
    <message>
      <source>cancelled</source>
      <translation>đã hủy</translation>
    </message>
    <message>
      <source>Line {line} has a negative zenith angle, which cannot be true. Reducing leaves it out.</source>
      <translation>Dòng {line} có góc thiên đỉnh âm, là giá trị không thể có. Trị đo này bị loại khi tính trung bình.</translation>
    </message>
    <message>
      <source>Format: {format}</source>
      <translation>Định dạng: {format}</translation>
    </message>
    <message>
      <source>Records that were not used: {kinds}</source>
      <translation>Các bản ghi không được dùng: {kinds}</translation>
    </message>
    <message>
      <source>Distances are as recorded, with any prism constant and ppm that the instrument applied. No scale factor or other correction was added. The file states: {stated}</source>
      <translation>Khoảng cách giữ nguyên như đã ghi, gồm cả hằng số gương và ppm mà máy đã áp dụng, nếu có. Không thêm hệ số tỷ lệ hay số cải chính nào khác. Tệp ghi: {stated}</translation>
    </message>
    <message>
      <source>{count} damaged or cut-off lines were skipped: {lines}.</source>
      <translation>Đã bỏ qua {count} dòng hỏng hoặc bị cắt: {lines}.</translation>
    </message>
    <message>
      <source>Lines {lines} hold stray characters, as after a faulty transfer. Check them.</source>
      <translation>Các dòng {lines} có ký tự lạ, như khi trút số liệu bị lỗi. Hãy kiểm tra các dòng đó.</translation>
    </message>
    <message>
      <source>On lines {lines}, the horizontal distance does not follow from the slope distance and zenith, which were used. The instrument may have applied a scale factor.</source>
      <translation>Ở các dòng {lines}, khoảng cách ngang không khớp với khoảng cách nghiêng và góc thiên đỉnh, là hai trị đo đã được dùng. Có thể máy đã áp dụng hệ số tỷ lệ.</translation>
    </message>
    <message>
      <source>word {index}</source>
      <translation>từ dữ liệu {index}</translation>
    </message>
    <message>
      <source>code {code}</source>
      <translation>mã {code}</translation>
    </message>
    <message>
      <source>a name with no measurement</source>
      <translation>tên không kèm trị đo</translation>
    </message>
    <message>
      <source>{ppm} ppm, prism {prism} mm</source>
      <translation>{ppm} ppm, hằng số gương {prism} mm</translation>
    </message>
    <message>
      <source>prism {prism:g} mm</source>
      <translation>hằng số gương {prism:g} mm</translation>
    </message>
    <message>
      <source>a reading outside a line</source>
      <translation>số đọc ngoài tuyến đo</translation>
    </message>
    <message>
      <source>codes and notes</source>
      <translation>mã và ghi chú</translation>
    </message>
    <message>
      <source>Line {line} comes before the file has named its units. Download it again with its header.</source>
      <translation>Dòng {line} xuất hiện trước khi tệp khai báo đơn vị. Hãy trút lại số liệu kèm phần đầu tệp.</translation>
    </message>
    <message>
      <source>title</source>
      <translation>tiêu đề</translation>
    </message>
    <message>
      <source>Offsets were not applied: those sights are to the prism, not the point.</source>
      <translation>Chưa áp dụng các độ lệch tâm (offset): các trị đo đó là đến gương, không phải đến điểm.</translation>
    </message>
    <message>
      <source>On line {line}, the backsight was read before the circle was set, and does not share the zero of the other sights. Reducing turns it onto theirs.</source>
      <translation>Ở dòng {line}, hướng ngắm sau được đọc trước khi đặt bàn độ, nên không cùng hướng 0 với các tia ngắm khác. Khi tính trung bình, hướng này được quy về cùng hướng 0 với chúng.</translation>
    </message>
    <message>
      <source>Vertical angles are recorded as '{form}'. Set the instrument to Zenith, and download again.</source>
      <translation>Góc đứng được ghi ở dạng '{form}'. Hãy đặt máy ở chế độ Zenith (góc thiên đỉnh) rồi trút lại số liệu.</translation>
    </message>
    <message>
      <source>The last line has no ending, so the file may be cut short. Check line {line}.</source>
      <translation>Dòng cuối không có ký tự kết thúc, nên tệp có thể bị cụt. Hãy kiểm tra dòng {line}.</translation>
    </message>
    <message>
      <source>Some names have accents or damaged letters. If they look wrong, set ENCODING.</source>
      <translation>Một số tên có dấu hoặc ký tự bị lỗi. Nếu hiển thị sai, hãy đặt ENCODING.</translation>
    </message>
    <message>
      <source>comments</source>
      <translation>chú thích</translation>
    </message>
    <message>
      <source>scale {scale:g}</source>
      <translation>hệ số tỷ lệ {scale:g}</translation>
    </message>
    <message>
      <source>changes of elevation</source>
      <translation>chênh cao</translation>
    </message>
    <message>
      <source>The file's checksum is wrong: it was edited, or damaged in transfer.</source>
      <translation>Mã kiểm tra (checksum) của tệp sai: tệp đã bị sửa, hoặc bị hỏng khi truyền.</translation>
    </message>
    <message>
      <source>Sights that the collector has corrected or reduced were left out. Export the raw ones.</source>
      <translation>Các trị đo đã được sổ tay điện tử cải chính hoặc quy chiếu đã bị bỏ qua. Hãy xuất trị đo thô.</translation>
    </message>
    <message>
      <source>The header puts east before north, and coordinates were read so. Check one point.</source>
      <translation>Phần đầu tệp ghi Đông trước Bắc, và tọa độ đã được đọc theo thứ tự đó. Hãy kiểm tra một điểm.</translation>
    </message>
    <message>
      <source>Station {name} has sights but no record of its set-up.</source>
      <translation>Trạm {name} có các tia ngắm nhưng không có bản ghi đặt máy.</translation>
    </message>
    <message>
      <source>The set-up before line {line} is incomplete, and was left out.</source>
      <translation>Trạm đo trước dòng {line} không đầy đủ nên đã bị loại.</translation>
    </message>
    <message>
      <source>The table has no column {role}. Rename its header, or name the columns in COLUMNS.</source>
      <translation>Bảng không có cột {role}. Hãy đổi tiêu đề cột, hoặc khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The covariances are too large to be m². Add their unit, such as (mm²), to the headers.</source>
      <translation>Hiệp phương sai quá lớn nếu tính bằng m². Hãy thêm đơn vị, ví dụ (mm²), vào tiêu đề các cột.</translation>
    </message>
    <message>
      <source>The standard errors in '{column}' are too large to be metres. Add their unit, such as (mm), to the header.</source>
      <translation>Sai số trung phương trong '{column}' quá lớn nếu tính bằng mét. Hãy thêm đơn vị, ví dụ (mm), vào tiêu đề cột.</translation>
    </message>
    <message>
      <source>a standard error must be above zero. Correct it.</source>
      <translation>sai số trung phương phải lớn hơn 0. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>A covariance table holds at most {most} stations, and there are {count}. Skip that output.</source>
      <translation>Bảng hiệp phương sai chứa tối đa {most} trạm, mà lưới có {count}. Hãy bỏ qua đầu ra này.</translation>
    </message>
    <message>
      <source>{layer} is no whole covariance table: its text may have been cut. Write it again to a GeoPackage.</source>
      <translation>{layer} không phải là bảng hiệp phương sai đầy đủ: văn bản có thể đã bị cắt bớt. Hãy ghi lại bảng vào GeoPackage.</translation>
    </message>
    <message>
      <source>'{name}' has version {found} and was saved by a newer Site Geodesy. Update the plugin.</source>
      <translation>'{name}' có phiên bản {found}, do Site Geodesy bản mới hơn lưu ra. Hãy cập nhật plugin.</translation>
    </message>
    <message>
      <source>'{name}' must hold exactly one network. Split it, or check that it is Gama's input.</source>
      <translation>'{name}' phải chứa đúng một lưới. Hãy tách tệp, hoặc kiểm tra xem đó có phải tệp đầu vào của Gama không.</translation>
    </message>
    <message>
      <source>The &lt;{tag}&gt; on line {line} lacks a value, or has one that cannot be read ({reason}). Correct it.</source>
      <translation>Thẻ &lt;{tag}&gt; ở dòng {line} thiếu giá trị, hoặc có giá trị không đọc được ({reason}). Hãy sửa lại.</translation>
    </message>
    <message>
      <source>'{name}' holds no observations that can be read. {reasons} For coordinates, use 'Import points'.</source>
      <translation>'{name}' không chứa trị đo nào đọc được. {reasons} Với tọa độ, hãy dùng 'Nhập điểm'.</translation>
    </message>
    <message>
      <source>Its control is {datum}. Choose that kind of network.</source>
      <translation>Điểm khống chế trong tệp thuộc loại {datum}. Hãy chọn loại lưới tương ứng.</translation>
    </message>
    <message>
      <source>Not read, near line {line}: {names}.</source>
      <translation>Không được đọc, gần dòng {line}: {names}.</translation>
    </message>
    <message>
      <source>The &lt;{tag}&gt; on line {line} has correlated observations, which cannot be adjusted here: {names}. Remove its &lt;cov-mat&gt;, and give each a standard error.</source>
      <translation>Thẻ &lt;{tag}&gt; ở dòng {line} có các trị đo tương quan, không bình sai được ở đây: {names}. Hãy xóa &lt;cov-mat&gt; của thẻ và cho mỗi trị đo một sai số trung phương.</translation>
    </message>
    <message>
      <source>The coordinates of '{name}' are observed more than once. Give their weighted mean.</source>
      <translation>Tọa độ của '{name}' được đo nhiều lần. Hãy cho giá trị trung bình có trọng số.</translation>
    </message>
    <message>
      <source>Where a point's coordinates were stored several times, the last were taken.</source>
      <translation>Với điểm có tọa độ được lưu nhiều lần, đã lấy lần cuối cùng.</translation>
    </message>
    <message>
      <source>Set-ups: {setups}. Sights: {sights}.</source>
      <translation>Số trạm đo: {setups}. Số tia ngắm: {sights}.</translation>
    </message>
    <message>
      <source>The sights on lines {lines} name no station or no target. Fill in from_pt and to_pt before adjusting.</source>
      <translation>Các tia ngắm ở các dòng {lines} thiếu tên trạm máy hoặc điểm ngắm. Hãy điền from_pt và to_pt trước khi bình sai.</translation>
    </message>
    <message>
      <source>Backsights that were set but not recorded as sights, and were added as directions: {count}.</source>
      <translation>Số hướng ngắm sau đã được đặt nhưng không ghi thành tia ngắm, và đã được thêm vào làm hướng đo: {count}.</translation>
    </message>
    <message>
      <source>{station}–{target} on line {line}</source>
      <translation>{station}–{target} ở dòng {line}</translation>
    </message>
    <message>
      <source>The greatest spread of directions to one target is {spread:.1f}″.</source>
      <translation>Biến động lớn nhất của các hướng đo đến cùng một điểm ngắm là {spread:.1f}″.</translation>
    </message>
    <message>
      <source>Collimation is {collimation:+.1f}″ (at most {worst_collimation:.1f}″), and the index error {index:+.1f}″ (at most {worst_index:.1f}″). Each set-up's own were taken off its sights.</source>
      <translation>Sai số trục ngắm là {collimation:+.1f}″ (lớn nhất {worst_collimation:.1f}″), sai số chỉ tiêu là {index:+.1f}″ (lớn nhất {worst_index:.1f}″). Trị đo của mỗi trạm đã được khử các sai số này theo giá trị của chính trạm đó.</translation>
    </message>
    <message>
      <source>Bad pointings, left out of their means: {sights}.</source>
      <translation>Các lần ngắm sai, đã loại khi tính trung bình: {sights}.</translation>
    </message>
    <message>
      <source>Pointings that disagree, too few to tell which is bad, and were meaned: {sights}.</source>
      <translation>Các lần ngắm không khớp nhau nhưng quá ít để biết lần nào sai, nên vẫn lấy trung bình: {sights}.</translation>
    </message>
    <message>
      <source>Too far from the other sights of that name to be meaned, and kept as rows of their own: {sights}. Check the name and the face.</source>
      <translation>Lệch quá xa các lần ngắm cùng tên nên không lấy trung bình được, và được giữ thành hàng riêng: {sights}. Hãy kiểm tra tên điểm và vị trí bàn độ.</translation>
    </message>
    <message>
      <source>Lines: {lines}. Set-ups: {setups}. Intermediate sights: {sides}.</source>
      <translation>Số tuyến: {lines}. Số trạm đo: {setups}. Số điểm tỏa: {sides}.</translation>
    </message>
    <message>
      <source>Set-ups were joined through the turning points that the level numbered. Untick REDUCE to keep those.</source>
      <translation>Các trạm đo đã được gộp qua các điểm chuyền do máy thủy chuẩn tự đánh số. Hãy bỏ đánh dấu REDUCE để giữ các điểm đó.</translation>
    </message>
    <message>
      <source>A name used again for another point has the file's line added: {names}.</source>
      <translation>Tên bị dùng lại cho điểm khác đã được thêm số dòng trong tệp: {names}.</translation>
    </message>
    <message>
      <source>Back and fore sights differ by at most {setup:.1f} m in a set-up and {line:.1f} m in a line. Double readings differ by at most {double:.2f} mm.</source>
      <translation>Chênh lệch khoảng cách đến mia sau và mia trước lớn nhất là {setup:.1f} m tại một trạm và {line:.1f} m trên một tuyến. Hai lần đọc số chênh nhau nhiều nhất {double:.2f} mm.</translation>
    </message>
    <message>
      <source>Line {name} differs from the instrument's own sums by {miss:.2f} mm and {length:.1f} m, most at line {place} of the file. The readings were used. A set-up may be missing.</source>
      <translation>Tuyến {name} lệch {miss:.2f} mm và {length:.1f} m so với các tổng do máy tự tính, nhiều nhất ở dòng {place} của tệp. Đã tính theo các số đọc. Có thể thiếu một trạm đo.</translation>
    </message>
    <message>
      <source>Sights are out of balance by more than 5 m in a set-up, or 10 m in all, on lines {names}.</source>
      <translation>Chênh lệch khoảng cách đến mia sau và mia trước vượt quá 5 m tại một trạm, hoặc tích lũy quá 10 m, trên các tuyến {names}.</translation>
    </message>
    <message>
      <source>Double readings differ by more than 0.7 mm on lines {names}.</source>
      <translation>Hai lần đọc số chênh nhau quá 0.7 mm trên các tuyến {names}.</translation>
    </message>
    <message>
      <source>Line {line} says '{text}'. Export the file again in metres and degrees, with mark-to-mark vectors.</source>
      <translation>Dòng {line} ghi '{text}'. Hãy xuất lại tệp theo mét và độ, với vectơ từ tâm mốc đến tâm mốc (mark-to-mark).</translation>
    </message>
    <message>
      <source>'{name}' holds no GNSS vectors. Select them before exporting.</source>
      <translation>'{name}' không chứa vectơ GNSS nào. Hãy chọn chúng trước khi xuất.</translation>
    </message>
    <message>
      <source>Trimble exchange file. Encoding: {encoding}. Stations are taken to be on {datum}.</source>
      <translation>Tệp trao đổi Trimble. Bảng mã: {encoding}. Các trạm được coi là thuộc {datum}.</translation>
    </message>
    <message>
      <source>The vectors on lines {lines} seem to be disabled in the project, but were imported.</source>
      <translation>Các vectơ ở dòng {lines} có vẻ đã bị tắt trong dự án, nhưng vẫn được nhập.</translation>
    </message>
    <message>
      <source>The stations on lines {lines} have no position, and are not listed.</source>
      <translation>Các trạm ở dòng {lines} không có vị trí nên không được liệt kê.</translation>
    </message>
    <message>
      <source>Line {line} is cut short. Export the file again.</source>
      <translation>Dòng {line} bị cắt cụt. Hãy xuất lại tệp.</translation>
    </message>
    <message>
      <source>The observed values could be height differences or distances. Name the columns in COLUMNS.</source>
      <translation>Các trị đo có thể là chênh cao hoặc khoảng cách. Hãy khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The dates were taken as cycles. They part the observations only if you choose epoch as the cycle field.</source>
      <translation>Các ngày được coi là chu kỳ. Trị đo chỉ được tách theo ngày khi chọn epoch làm trường chu kỳ.</translation>
    </message>
    <message>
      <source>'{column}' was read as decimal degrees, but could all be packed dd.mmss. Set ANGLES to say which.</source>
      <translation>'{column}' được đọc là độ thập phân, nhưng mọi giá trị cũng có thể là dạng viết liền dd.mmss. Hãy đặt ANGLES để chỉ rõ dạng nào.</translation>
    </message>
    <message>
      <source>The zenith angles lie near 100. If they are gons, set ANGLES.</source>
      <translation>Các góc thiên đỉnh xấp xỉ 100. Nếu đơn vị là gon, hãy đặt ANGLES.</translation>
    </message>
    <message>
      <source>this is no angle of the circle. If these are gons, set ANGLES; a zenith angle is from above.</source>
      <translation>đây không phải là góc hợp lệ trên bàn độ. Nếu đơn vị là gon, hãy đặt ANGLES; góc thiên đỉnh được tính từ hướng thẳng đứng lên trên.</translation>
    </message>
    <message>
      <source>The lengths in '{column}' could be metres or kilometres. Add (m) or (km) to its header.</source>
      <translation>Chiều dài trong '{column}' có thể là mét hoặc kilômét. Hãy thêm (m) hoặc (km) vào tiêu đề cột.</translation>
    </message>
    <message>
      <source>Columns {titles} could each be {role}. Rename all but one, or name the columns in COLUMNS.</source>
      <translation>Các cột {titles} đều có thể là {role}. Hãy giữ một cột và đổi tên các cột kia, hoặc khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The table has no filled columns {roles}. Check LAYOUT, or name the columns in COLUMNS.</source>
      <translation>Bảng không có các cột {roles} chứa dữ liệu. Hãy kiểm tra LAYOUT, hoặc khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>X, Y and Z could be geocentric near the equator, or plane coordinates with a height. Set LAYOUT.</source>
      <translation>X, Y và Z có thể là tọa độ địa tâm gần xích đạo, hoặc tọa độ phẳng kèm độ cao. Hãy đặt LAYOUT.</translation>
    </message>
    <message>
      <source>Angles without marks: packed dd.mmss</source>
      <translation>Góc không có ký hiệu: viết liền dd.mmss</translation>
    </message>
    <message>
      <source>The angles were read as decimal degrees, but every one, such as '{value}', could also be packed dd.mmss, which lies kilometres away. Set ANGLES to say which.</source>
      <translation>Các góc được đọc theo độ thập phân, nhưng mọi góc, như '{value}', cũng có thể là dạng viết liền dd.mmss, cho vị trí cách xa hàng kilômét. Hãy đặt ANGLES để chỉ rõ.</translation>
    </message>
    <message>
      <source>X could be the latitude or the longitude. Name the columns in COLUMNS.</source>
      <translation>X có thể là vĩ độ hoặc kinh độ. Hãy khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The file holds plane coordinates, but '{crs}' is not a projected CRS. Choose the projected one, or none for a local grid.</source>
      <translation>Tệp chứa tọa độ phẳng, nhưng '{crs}' không phải là hệ tọa độ phép chiếu. Hãy chọn hệ tọa độ phép chiếu, hoặc để trống nếu là hệ cục bộ.</translation>
    </message>
    <message>
      <source>X was taken as the northing, as is usual in Vietnam. If it is not, set LAYOUT.</source>
      <translation>X được coi là tọa độ Bắc, theo thông lệ ở Việt Nam. Nếu không phải, hãy đặt LAYOUT.</translation>
    </message>
    <message>
      <source>X could be the northing or the easting, and neither the header nor a CRS's area settles it. Set LAYOUT to north-east or east-north, and check the CRS.</source>
      <translation>X có thể là tọa độ Bắc hoặc tọa độ Đông; cả tiêu đề lẫn phạm vi hệ tọa độ đều không phân định được. Hãy đặt LAYOUT là 'Bắc, Đông' hoặc 'Đông, Bắc', và kiểm tra hệ tọa độ.</translation>
    </message>
    <message>
      <source>X is the {axis}: only that order lies in the area of {crs}.</source>
      <translation>X là {axis}: chỉ thứ tự đó mới nằm trong phạm vi của {crs}.</translation>
    </message>
    <message>
      <source>easting</source>
      <translation>tọa độ Đông</translation>
    </message>
    <message>
      <source>northing</source>
      <translation>tọa độ Bắc</translation>
    </message>
    <message>
      <source>With north and east swapped they would lie inside.</source>
      <translation>Nếu đảo Bắc và Đông thì chúng nằm trong phạm vi.</translation>
    </message>
    <message>
      <source>Check the zone.</source>
      <translation>Hãy kiểm tra múi chiếu.</translation>
    </message>
    <message>
      <source>The points lie outside the area of {crs}. {doubt}</source>
      <translation>Các điểm nằm ngoài phạm vi của {crs}. {doubt}</translation>
    </message>
    <message>
      <source>LAYOUT and the header disagree on which column is north. The header was followed.</source>
      <translation>LAYOUT và tiêu đề không thống nhất cột nào là tọa độ Bắc. Đã đọc theo tiêu đề.</translation>
    </message>
    <message>
      <source>Unlike the rest, lines {lines} lie outside the area of {crs}. Look for a slip, or for north and east swapped.</source>
      <translation>Khác với các dòng còn lại, các dòng {lines} nằm ngoài phạm vi của {crs}. Hãy tìm lỗi gõ nhầm, hoặc chỗ tọa độ Bắc và Đông bị đảo.</translation>
    </message>
    <message>
      <source>Plane coordinates are taken to be in the chosen CRS already, so nothing was transformed.</source>
      <translation>Tọa độ phẳng được coi là đã thuộc hệ tọa độ đã chọn, nên không có phép chuyển đổi nào được thực hiện.</translation>
    </message>
    <message>
      <source>Positions are taken to be on {datum}.</source>
      <translation>Các vị trí được coi là thuộc {datum}.</translation>
    </message>
    <message>
      <source>That is right only if the base's coordinates were on {chosen}. If not, tick 'Transform'.</source>
      <translation>Điều đó chỉ đúng nếu tọa độ trạm gốc thuộc {chosen}. Nếu không, hãy đánh dấu 'Chuyển sang hệ quy chiếu'.</translation>
    </message>
    <message>
      <source>The two differ by {distance:.1f} m in plan here.</source>
      <translation>Tại đây hai hệ lệch nhau {distance:.1f} m trên mặt bằng.</translation>
    </message>
    <message>
      <source>PROJ knows no shift between them here, though they may differ by metres.</source>
      <translation>PROJ không biết độ lệch nào giữa hai hệ tại đây, dù chúng có thể lệch nhau hàng mét.</translation>
    </message>
    <message>
      <source>The file is on {own}, but its numbers were taken unchanged as {chosen}.</source>
      <translation>Tệp thuộc {own}, nhưng các số liệu được giữ nguyên và coi là {chosen}.</translation>
    </message>
    <message>
      <source>A change of datum needs ellipsoidal heights, and the file has none. Export it with them.</source>
      <translation>Đổi hệ quy chiếu cần độ cao trắc địa, mà tệp không có. Hãy xuất tệp kèm độ cao này.</translation>
    </message>
    <message>
      <source>This format cannot hold {names}. GSI takes 16 plain letters with no space or leading 0; SDR takes 14; CSV takes no comma, semicolon or quotation mark, nor a sign first; DXF takes no \, ^ or %%. Change them, or choose another format.</source>
      <translation>Định dạng này không chứa được {names}. GSI nhận 16 ký tự không dấu, không có dấu cách hay số 0 ở đầu; SDR nhận 14; CSV không nhận dấu phẩy, dấu chấm phẩy, dấu ngoặc kép, hay dấu phép tính ở đầu; DXF không nhận \, ^ hoặc %%. Hãy sửa lại, hoặc chọn định dạng khác.</translation>
    </message>
    <message>
      <source>The coordinates of {names} are too large for this format. Check their unit.</source>
      <translation>Tọa độ của {names} quá lớn đối với định dạng này. Hãy kiểm tra đơn vị.</translation>
    </message>
    <message>
      <source>'{name}' holds no points. Check that the right file was chosen.</source>
      <translation>'{name}' không chứa điểm nào. Hãy kiểm tra đã chọn đúng tệp chưa.</translation>
    </message>
    <message>
      <source>GPX does not say what its heights are. They were taken as levelled, and may be rough.</source>
      <translation>GPX không cho biết loại độ cao. Chúng được coi là độ cao thủy chuẩn, và có thể chỉ gần đúng.</translation>
    </message>
    <message>
      <source>Only the waypoints were read. Points of tracks and routes: {count}.</source>
      <translation>Chỉ đọc các điểm đánh dấu (waypoint). Số điểm thuộc vết đi và lộ trình: {count}.</translation>
    </message>
    <message>
      <source>The file has both H and h. Which is ellipsoidal? Vietnamese practice has H ellipsoidal and h levelled; international practice is the reverse. Set HEIGHTS.</source>
      <translation>Tệp có cả H và h. Cột nào là độ cao trắc địa? Việt Nam dùng H cho độ cao trắc địa và h cho độ cao thủy chuẩn; quốc tế thì ngược lại. Hãy đặt HEIGHTS.</translation>
    </message>
    <message>
      <source>Column '{column}' was taken as the {kind} height. If it is not, name the columns in COLUMNS.</source>
      <translation>Cột '{column}' được coi là độ cao {kind}. Nếu không đúng, hãy khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation>trắc địa</translation>
    </message>
    <message>
      <source>levelled</source>
      <translation>thủy chuẩn</translation>
    </message>
    <message>
      <source>The coordinate system is in feet, so heights were read as feet. If they are metres, add (m) to their header.</source>
      <translation>Hệ tọa độ dùng đơn vị foot nên độ cao được đọc theo foot. Nếu là mét, hãy thêm (m) vào tiêu đề cột.</translation>
    </message>
    <message>
      <source>Some columns are in feet, and those with no unit were read as metres. If they are feet too, add (ft) to their headers.</source>
      <translation>Một số cột dùng đơn vị foot, còn các cột không ghi đơn vị được đọc theo mét. Nếu chúng cũng là foot, hãy thêm (ft) vào tiêu đề cột.</translation>
    </message>
    <message>
      <source>No column of names was found, so the points were numbered. COLUMNS can name one.</source>
      <translation>Không tìm thấy cột tên nên các điểm được đánh số. Có thể khai báo cột tên trong COLUMNS.</translation>
    </message>
    <message>
      <source>The codes in '{column}' were not read. If 1 is fixed and 2 float, as in RTKLIB, call it Q.</source>
      <translation>Các mã trong '{column}' không được đọc. Nếu 1 là nghiệm cố định và 2 là nghiệm thực (float), như trong RTKLIB, hãy đặt tên cột là Q.</translation>
    </message>
    <message>
      <source>In '{column}', {fix} was taken as fixed and {floating} as float.</source>
      <translation>Trong '{column}', {fix} được coi là nghiệm cố định và {floating} là nghiệm thực (float).</translation>
    </message>
    <message>
      <source>Times without a zone were taken as UTC.</source>
      <translation>Thời gian không ghi múi giờ được coi là UTC.</translation>
    </message>
    <message>
      <source>'{name}' holds no positions: only a header, epochs without a solution, or damaged lines ({count}). Check that the receiver was logging.</source>
      <translation>'{name}' không chứa vị trí nào: chỉ có phần đầu tệp, thời điểm đo không có lời giải, hoặc dòng hỏng ({count}). Hãy kiểm tra máy thu có ghi dữ liệu không.</translation>
    </message>
    <message>
      <source>Receiver '{name}': {fixed} of {count} epochs are fixed.</source>
      <translation>Máy thu '{name}': {fixed} trên {count} thời điểm đo có lời giải fixed.</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Số vệ tinh</translation>
    </message>
    <message>
      <source>Altitude above the receiver's geoid</source>
      <translation>Độ cao so với geoid của máy thu</translation>
    </message>
    <message>
      <source>The receiver's geoid separation</source>
      <translation>Độ cao geoid của máy thu</translation>
    </message>
    <message>
      <source>The log has no checksums, so damage cannot be seen.</source>
      <translation>Nhật ký đo không có mã kiểm tra (checksum) nên không phát hiện được dữ liệu hỏng.</translation>
    </message>
    <message>
      <source>The log has no dates (RMC or ZDA). Its times are of the day only, and are shown in January 1970.</source>
      <translation>Nhật ký đo không có ngày (RMC hoặc ZDA). Chỉ có giờ trong ngày, và được hiển thị vào tháng 1 năm 1970.</translation>
    </message>
    <message>
      <source>Some sentences lack the altitude or the geoid separation, so their h_ell is NULL.</source>
      <translation>Một số bản tin thiếu độ cao hoặc độ cao geoid, nên h_ell của chúng là NULL.</translation>
    </message>
    <message>
      <source>{count} epochs without a position were skipped.</source>
      <translation>Đã bỏ qua {count} thời điểm đo không có vị trí.</translation>
    </message>
    <message>
      <source>NMEA log. Ellipsoidal height is altitude plus geoid separation. Times are UTC.</source>
      <translation>Nhật ký đo NMEA. Độ cao trắc địa bằng độ cao so với geoid cộng độ cao geoid. Thời gian theo UTC.</translation>
    </message>
    <message>
      <source>No coordinates were found. If the table has any, name the columns in COLUMNS.</source>
      <translation>Không tìm thấy tọa độ. Nếu bảng có tọa độ, hãy khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The table has no coordinates, and was read as a list of heights.</source>
      <translation>Bảng không có tọa độ, nên được đọc như danh sách độ cao.</translation>
    </message>
    <message>
      <source>the decimal mark was lost, as when a spreadsheet takes it for thousands. Import the original file.</source>
      <translation>dấu thập phân đã bị mất, như khi phần mềm bảng tính coi nó là dấu phân cách hàng nghìn. Hãy nhập tệp gốc.</translation>
    </message>
    <message>
      <source>no levelled height is so large. Check the columns and their unit.</source>
      <translation>không có độ cao thủy chuẩn nào lớn như vậy. Hãy kiểm tra các cột và đơn vị.</translation>
    </message>
    <message>
      <source>No column of heights was found. If there is one, name the columns in COLUMNS.</source>
      <translation>Không tìm thấy cột độ cao. Nếu có, hãy khai báo các cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>{names} lies {km:.0f} km from the other points. Check it for a typing error.</source>
      <translation>{names} cách các điểm khác {km:.0f} km. Hãy kiểm tra có gõ nhầm không.</translation>
    </message>
    <message>
      <source>The geocentric columns were used: the angles are only given to {step:.2g} m.</source>
      <translation>Đã dùng các cột tọa độ địa tâm: vĩ độ và kinh độ chỉ được ghi đến mức {step:.2g} m.</translation>
    </message>
    <message>
      <source>Columns {used} are only given to {step:.2g} m, and {others} are finer. To use those, choose their CRS or set LAYOUT.</source>
      <translation>Các cột {used} chỉ được ghi đến mức {step:.2g} m, còn {others} chi tiết hơn. Để dùng các cột đó, hãy chọn hệ tọa độ của chúng hoặc đặt LAYOUT.</translation>
    </message>
    <message>
      <source>the two heights</source>
      <translation>hiệu hai độ cao</translation>
    </message>
    <message>
      <source>ζ is {zeta:.0f} m on lines {lines}, which it is nowhere on Earth. Check the heights, their units and their decimal marks.</source>
      <translation>ζ bằng {zeta:.0f} m ở các dòng {lines}, giá trị không có ở nơi nào trên Trái Đất. Hãy kiểm tra các độ cao, đơn vị và dấu thập phân của chúng.</translation>
    </message>
    <message>
      <source>{others} and {used} disagree by up to {mm:.0f} mm, on lines {lines}. Check which is right.</source>
      <translation>{others} và {used} lệch nhau tới {mm:.0f} mm ở các dòng {lines}. Hãy kiểm tra giá trị nào đúng.</translation>
    </message>
    <message>
      <source>The log has no header. Its times were taken as GPS time, as RTKLIB usually writes them.</source>
      <translation>Nhật ký đo không có phần đầu tệp. Thời gian được coi là giờ GPS, như RTKLIB thường ghi.</translation>
    </message>
    <message>
      <source>The log's heights are above a geoid, so they went to h_level. For h_ell, export ellipsoidal heights.</source>
      <translation>Độ cao trong nhật ký đo tính so với geoid nên được đưa vào h_level. Để có h_ell, hãy xuất độ cao trắc địa.</translation>
    </message>
    <message>
      <source>RTKLIB solution, with {form}. Its times are {scale}, and are given in UTC.</source>
      <translation>Lời giải RTKLIB, dạng {form}. Thời gian trong tệp theo {scale}, và được đưa ra theo UTC.</translation>
    </message>
    <message>
      <source>The log has no header, or several that differ, so its time scale and heights are unknown. Export it again as one file with its header.</source>
      <translation>Nhật ký đo không có phần đầu tệp, hoặc có nhiều phần đầu khác nhau, nên không rõ hệ thời gian và loại độ cao. Hãy xuất lại thành một tệp có phần đầu.</translation>
    </message>
    <message>
      <source>The log holds baselines from the base, not positions. Export it as latitude and longitude, or geocentric.</source>
      <translation>Nhật ký đo chứa các cạnh GNSS từ trạm base, không phải vị trí. Hãy xuất theo vĩ độ và kinh độ, hoặc tọa độ địa tâm.</translation>
    </message>
    <message>
      <source>The log does not say what its heights are. They were taken as ellipsoidal, on WGS 84.</source>
      <translation>Nhật ký đo không cho biết loại độ cao. Chúng được coi là độ cao trắc địa trong WGS 84.</translation>
    </message>
    <message>
      <source>The log is on the datum '{datum}'. Choose that CRS.</source>
      <translation>Nhật ký đo thuộc hệ quy chiếu '{datum}'. Hãy chọn hệ tọa độ đó.</translation>
    </message>
    <message>
      <source>SINEX solutions, each a cycle: {names}.</source>
      <translation>Các lời giải SINEX, mỗi lời giải là một chu kỳ: {names}.</translation>
    </message>
    <message>
      <source>The same solution is given twice, in {names}. Import it once.</source>
      <translation>Cùng một lời giải được đưa vào hai lần, trong {names}. Hãy chỉ nhập một lần.</translation>
    </message>
    <message>
      <source>Two solutions have the same time, so the cycles are named after the files and have no dates.</source>
      <translation>Hai lời giải có cùng thời điểm, nên các chu kỳ được đặt theo tên tệp và không có ngày.</translation>
    </message>
    <message>
      <source>'{name}' is no SINEX file. Only those can be imported together.</source>
      <translation>'{name}' không phải tệp SINEX. Chỉ tệp SINEX mới nhập chung được.</translation>
    </message>
    <message>
      <source>'{name}' is cut short: a solution lacks its %ENDSNX. Copy the file again.</source>
      <translation>'{name}' bị cụt: một lời giải thiếu %ENDSNX. Hãy chép lại tệp.</translation>
    </message>
    <message>
      <source>'{name}' has several positions of '{station}'. Import a solution with one for each station.</source>
      <translation>'{name}' có nhiều vị trí của '{station}'. Hãy nhập lời giải có mỗi trạm một vị trí.</translation>
    </message>
    <message>
      <source>'{name}' lacks STAX, STAY and STAZ for its stations. Export it again.</source>
      <translation>'{name}' thiếu STAX, STAY và STAZ của các trạm. Hãy xuất lại tệp.</translation>
    </message>
    <message>
      <source>The stations of '{name}' refer to different dates. The latest names the cycle.</source>
      <translation>Các trạm trong '{name}' quy về những ngày khác nhau. Ngày muộn nhất được lấy làm tên chu kỳ.</translation>
    </message>
    <message>
      <source>'{name}' has no covariance matrix, so its errors are taken as uncorrelated.</source>
      <translation>'{name}' không có ma trận hiệp phương sai, nên các sai số được coi là không tương quan.</translation>
    </message>
    <message>
      <source>The matrix in '{name}' does not match its standard deviations. Export it again.</source>
      <translation>Ma trận trong '{name}' không khớp với các độ lệch chuẩn của tệp. Hãy xuất lại tệp.</translation>
    </message>
    <message>
      <source>Line {line} of '{name}' is not as SINEX has it. Export the file again.</source>
      <translation>Dòng {line} của '{name}' không đúng định dạng SINEX. Hãy xuất lại tệp.</translation>
    </message>
    <message>
      <source>'{name}' holds no coordinates. For its sights, use 'Import observations'.</source>
      <translation>'{name}' không chứa tọa độ. Với các trị đo trong tệp, hãy dùng 'Nhập trị đo'.</translation>
    </message>
    <message>
      <source>Its sights are read by 'Import observations'.</source>
      <translation>Các trị đo trong tệp được đọc bằng 'Nhập trị đo'.</translation>
    </message>
    <message>
      <source>'{name}' holds '{found}', not '{wanted}'. Choose the file that the matching algorithm saved.</source>
      <translation>'{name}' chứa '{found}', không phải '{wanted}'. Hãy chọn tệp do thuật toán tương ứng lưu ra.</translation>
    </message>
    <message>
      <source>'{name}' is damaged, or is not a '{wanted}' file ({reason}). Save it again from its algorithm.</source>
      <translation>'{name}' bị hỏng, hoặc không phải là tệp '{wanted}' ({reason}). Hãy lưu lại từ thuật toán đã tạo ra tệp.</translation>
    </message>
    <message>
      <source>Column '{column}' is in mils. Convert it to degrees or gons.</source>
      <translation>Cột '{column}' tính bằng ly giác. Hãy đổi sang độ hoặc gon.</translation>
    </message>
    <message>
      <source>Column '{column}' was converted from {unit} to degrees.</source>
      <translation>Cột '{column}' đã được đổi từ {unit} sang độ.</translation>
    </message>
    <message>
      <source>this is not an angle. Write it like 21.0184688 or 21°01'06.49".</source>
      <translation>đây không phải là góc. Hãy viết theo dạng 21.0184688 hoặc 21°01'06.49".</translation>
    </message>
    <message>
      <source>only the last part of an angle may have decimals. Correct it.</source>
      <translation>chỉ phần cuối của góc mới được có số lẻ thập phân. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>minutes and seconds must be below 60. Correct it, or check ANGLES.</source>
      <translation>phút và giây phải nhỏ hơn 60. Hãy sửa lại, hoặc kiểm tra ANGLES.</translation>
    </message>
    <message>
      <source>the hemisphere letter does not suit this column or its sign. Check the columns' order.</source>
      <translation>chữ cái chỉ bán cầu không phù hợp với cột này hoặc với dấu của giá trị. Hãy kiểm tra thứ tự các cột.</translation>
    </message>
    <message>
      <source>The table has a header but no rows. Check that the right file and sheet were chosen.</source>
      <translation>Bảng có tiêu đề nhưng không có hàng nào. Hãy kiểm tra đã chọn đúng tệp và trang tính chưa.</translation>
    </message>
    <message>
      <source>Skipped titles, rules and comments: lines {lines}</source>
      <translation>Đã bỏ qua đề mục, đường kẻ và chú thích: dòng {lines}</translation>
    </message>
    <message>
      <source>Skipped as notes below the table: lines {lines}, beginning '{text}'.</source>
      <translation>Đã bỏ qua vì coi là ghi chú dưới bảng: dòng {lines}, bắt đầu bằng '{text}'.</translation>
    </message>
    <message>
      <source>Line {line} lies in the table but has no usable numbers: '{text}'. Complete it, remove it, or begin it with # to make it a comment.</source>
      <translation>Dòng {line} nằm trong bảng nhưng không có số nào dùng được: '{text}'. Hãy bổ sung, xóa đi, hoặc thêm # vào đầu dòng để thành chú thích.</translation>
    </message>
    <message>
      <source>Line {line} says '{text}', but only a unit in a column's header is applied. Add it there.</source>
      <translation>Dòng {line} ghi '{text}', nhưng chỉ đơn vị trong tiêu đề cột mới được áp dụng. Hãy thêm đơn vị vào đó.</translation>
    </message>
    <message>
      <source>Line {line} has {found} values where the table has {width} columns: '{text}'. Look for a missing value, or for the separator inside a name or a number.</source>
      <translation>Dòng {line} có {found} giá trị trong khi bảng có {width} cột: '{text}'. Hãy tìm giá trị bị thiếu, hoặc dấu phân cách nằm trong tên hay trong số.</translation>
    </message>
    <message>
      <source>Line {line} has '{text}', which was read as two values. Check it.</source>
      <translation>Dòng {line} có '{text}', được đọc thành hai giá trị. Hãy kiểm tra lại.</translation>
    </message>
    <message>
      <source>There is no value at {place}, column '{column}'. Fill it in, or remove the row.</source>
      <translation>Không có giá trị tại {place}, cột '{column}'. Hãy điền vào, hoặc xóa hàng.</translation>
    </message>
    <message>
      <source>'{value}' at {place}, column '{column}': {problem}</source>
      <translation>'{value}' tại {place}, cột '{column}': {problem}</translation>
    </message>
    <message>
      <source>'{date}' could have the day or the month first, and no other date settles it. Set DATES when importing, or write dates like 2024-02-01.</source>
      <translation>'{date}' có thể là ngày/tháng hoặc tháng/ngày, và không có ngày nào khác để phân định. Hãy đặt DATES khi nhập, hoặc viết ngày theo dạng 2024-02-01.</translation>
    </message>
    <message>
      <source>The dates from '{date}' on are not all valid in one order of day and month. Correct them, or check DATES.</source>
      <translation>Các ngày từ '{date}' trở đi không cùng hợp lệ theo một thứ tự ngày tháng. Hãy sửa lại, hoặc kiểm tra DATES.</translation>
    </message>
    <message>
      <source>Line {line} is longer than the limit of {limit} characters. Check that this is a table, with a row on each line.</source>
      <translation>Dòng {line} dài quá giới hạn {limit} ký tự. Hãy kiểm tra đây có phải là bảng, mỗi dòng một hàng không.</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding. Use UTF-8, UTF-16, Windows-1258, Windows-1252 or TCVN3.</source>
      <translation>Không nhận ra bảng mã '{encoding}'. Hãy dùng UTF-8, UTF-16, Windows-1258, Windows-1252 hoặc TCVN3.</translation>
    </message>
    <message>
      <source>Line {line} is not {encoding} text. Set ENCODING, or save the file again as UTF-8.</source>
      <translation>Dòng {line} không phải là văn bản {encoding}. Hãy đặt ENCODING, hoặc lưu lại tệp theo UTF-8.</translation>
    </message>
    <message>
      <source>The file's encoding is unknown, and was read as {encoding}. If names look wrong, set ENCODING.</source>
      <translation>Không xác định được bảng mã của tệp, nên đã đọc theo {encoding}. Nếu tên điểm hiện sai, hãy đặt ENCODING.</translation>
    </message>
    <message>
      <source>The file's encoding is uncertain: '{ours}' in {encoding} would be '{theirs}' in {rival}. If the accents look wrong, set ENCODING.</source>
      <translation>Chưa chắc chắn về bảng mã của tệp: '{ours}' theo {encoding} sẽ là '{theirs}' theo {rival}. Nếu dấu hiển thị sai, hãy đặt ENCODING.</translation>
    </message>
    <message>
      <source>COLUMNS has an unknown or repeated name: {names}. Use each of {known} at most once, and - for any other column.</source>
      <translation>COLUMNS có tên không hợp lệ hoặc bị lặp: {names}. Mỗi tên trong {known} chỉ dùng tối đa một lần, và ghi - cho các cột khác.</translation>
    </message>
    <message>
      <source>COLUMNS must name {roles}.</source>
      <translation>COLUMNS phải có {roles}.</translation>
    </message>
    <message>
      <source>this is not a number. Correct it.</source>
      <translation>đây không phải là số. Hãy sửa lại.</translation>
    </message>
    <message>
      <source>the other numbers have '{mark}' as their decimal mark. Use one style.</source>
      <translation>các số khác dùng '{mark}' làm dấu thập phân. Hãy dùng thống nhất một kiểu.</translation>
    </message>
    <message>
      <source>the mark could be a decimal mark or separate thousands. Write it like 1234 or 1.2340, or set DECIMAL if this is an import.</source>
      <translation>dấu này có thể là dấu thập phân hoặc dấu phân cách hàng nghìn. Hãy viết theo dạng 1234 hoặc 1.2340, hoặc đặt DECIMAL nếu đang nhập tệp.</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>dấu tab</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>dấu chấm phẩy</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>dấu phẩy</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>dấu cách</translation>
    </message>
    <message>
      <source>'{name}' is empty. Check that it was saved.</source>
      <translation>'{name}' rỗng. Hãy kiểm tra tệp đã được lưu chưa.</translation>
    </message>
    <message>
      <source>No table was found in '{name}', which begins '{text}'. It needs a header that names {roles}. Otherwise name its columns in COLUMNS{layout}.</source>
      <translation>Không tìm thấy bảng trong '{name}', tệp bắt đầu bằng '{text}'. Cần hàng tiêu đề có {roles}. Nếu không, hãy khai báo các cột trong COLUMNS{layout}.</translation>
    </message>
    <message>
      <source>; for a name followed by the coordinates, LAYOUT is enough</source>
      <translation>; nếu chỉ có tên rồi đến tọa độ thì đặt LAYOUT là đủ</translation>
    </message>
    <message>
      <source>'{name}' is a binary file, such as a receiver's raw data. Process it in the maker's software, and export text.</source>
      <translation>'{name}' là tệp nhị phân, chẳng hạn dữ liệu thô của máy thu. Hãy xử lý bằng phần mềm của hãng rồi xuất ra dạng văn bản.</translation>
    </message>
    <message>
      <source>Columns {titles} are empty. Fill them in. For a list of heights alone, remove them or name the others in COLUMNS.</source>
      <translation>Các cột {titles} đang trống. Hãy điền vào. Nếu chỉ là danh sách độ cao, hãy xóa các cột đó hoặc khai báo các cột còn lại trong COLUMNS.</translation>
    </message>
    <message>
      <source>Sheets {names} each hold such a table. Choose one in SHEET.</source>
      <translation>Các trang tính {names} đều chứa bảng như vậy. Hãy chọn một trang trong SHEET.</translation>
    </message>
    <message>
      <source>Workbook ({format}), sheet '{sheet}'</source>
      <translation>Tệp bảng tính ({format}), trang tính '{sheet}'</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}</source>
      <translation>Bảng mã: {encoding}. Dấu phân cách: {separator}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>dòng {line}</translation>
    </message>
    <message>
      <source>Decimal mark: {mark}</source>
      <translation>Dấu thập phân: {mark}</translation>
    </message>
    <message>
      <source>point</source>
      <translation>dấu chấm</translation>
    </message>
    <message>
      <source>Column '{column}' was read in units of {unit:.7g} m.</source>
      <translation>Cột '{column}' được đọc theo đơn vị {unit:.7g} m.</translation>
    </message>
    <message>
      <source>kept as '{name}'</source>
      <translation>giữ lại với tên '{name}'</translation>
    </message>
    <message>
      <source>Columns: {columns}</source>
      <translation>Các cột: {columns}</translation>
    </message>
    <message>
      <source>Column '{column}' is blank on lines {lines}: each was given the value above it.</source>
      <translation>Cột '{column}' trống ở các dòng {lines}: mỗi ô trống đã lấy giá trị ở phía trên.</translation>
    </message>
    <message>
      <source>Line {line} names a cycle's column twice. Give each cycle its own name.</source>
      <translation>Dòng {line} có hai cột chu kỳ trùng tên. Hãy đặt tên riêng cho từng chu kỳ.</translation>
    </message>
    <message>
      <source>'{name}' is not a workbook that can be read: it is damaged, locked by a password or of another kind. Save it again as XLSX or CSV.</source>
      <translation>Không đọc được tệp bảng tính '{name}': tệp bị hỏng, có mật khẩu hoặc thuộc loại khác. Hãy lưu lại thành XLSX hoặc CSV.</translation>
    </message>
    <message>
      <source>This QGIS cannot read {format} files. Save the file as XLSX or CSV.</source>
      <translation>Bản QGIS này không đọc được tệp {format}. Hãy lưu tệp thành XLSX hoặc CSV.</translation>
    </message>
    <message>
      <source>'{name}' unpacks to more than the limit of {size} MB or {cells} cells. Save the sheet you need as CSV.</source>
      <translation>'{name}' sau khi giải nén vượt giới hạn {size} MB hoặc {cells} ô. Hãy lưu trang tính cần dùng thành CSV.</translation>
    </message>
    <message>
      <source>'{name}' is not sound XML: {reason}. Check that it is whole, or set ENCODING.</source>
      <translation>'{name}' không phải là XML hợp lệ: {reason}. Hãy kiểm tra tệp có đầy đủ không, hoặc đặt ENCODING.</translation>
    </message>
    <message>
      <source>'{name}' uses an XML entity, which is never expanded. Write its text in its place.</source>
      <translation>'{name}' dùng thực thể XML (entity), vốn không bao giờ được khai triển. Hãy thay thực thể bằng nội dung của nó.</translation>
    </message>
    <message>
      <source>The DEM '{name}' cannot be read: {reason}. Save it as a GeoTIFF.</source>
      <translation>Không đọc được DEM '{name}': {reason}. Hãy lưu thành GeoTIFF.</translation>
    </message>
    <message>
      <source>The DEM '{name}' has heights such as {value:g}. If that marks a hole, set it as the file's no-data value; if the heights are in feet, convert them to metres.</source>
      <translation>DEM '{name}' có các độ cao như {value:g}. Nếu đó là ô trống, hãy đặt làm giá trị no-data của tệp; nếu độ cao tính bằng foot, hãy đổi ra mét.</translation>
    </message>
    <message>
      <source>The DEM '{name}' does not cover {names}, or has a hole there. Check its CRS and extent, or fit without it.</source>
      <translation>DEM '{name}' không phủ {names}, hoặc bị trống ở đó. Hãy kiểm tra CRS và phạm vi, hoặc tính mà không dùng DEM.</translation>
    </message>
    <message>
      <source>The DEM '{name}' is in feet, and was converted.</source>
      <translation>DEM '{name}' tính bằng foot và đã được đổi ra mét.</translation>
    </message>
    <message>
      <source>The DEM '{name}' is {ratio:.1f} times as high as the benchmarks, so it seems to be in feet. Convert it to metres.</source>
      <translation>DEM '{name}' cao gấp {ratio:.1f} lần các mốc, nên có vẻ tính bằng foot. Hãy đổi ra mét.</translation>
    </message>
    <message>
      <source>The DEM '{name}' has no data over {share:.2g} % of the site and the 10 km round it. The nearest height was used there, so the terrain's effect is less sure.</source>
      <translation>DEM '{name}' không có dữ liệu trên {share:.2g} % khu đo và 10 km xung quanh. Ở đó đã dùng độ cao gần nhất, nên ảnh hưởng địa hình kém tin cậy hơn.</translation>
    </message>
    <message>
      <source>No EGM2008 grid covers this site. Outside Vietnam, put {file} from PROJ's data package, proj-data, in the folder proj of your QGIS profile, or choose any geoid raster as the geoid.</source>
      <translation>Không có lưới EGM2008 nào phủ khu đo này. Ngoài Việt Nam, hãy chép {file} từ gói dữ liệu proj-data của PROJ vào thư mục proj trong hồ sơ QGIS, hoặc chọn một raster geoid bất kỳ.</translation>
    </message>
    <message>
      <source>The geoid '{name}' cannot be read: {reason}. Save it as a GeoTIFF.</source>
      <translation>Không đọc được geoid '{name}': {reason}. Hãy lưu thành GeoTIFF.</translation>
    </message>
    <message>
      <source>The contours could not be drawn: {reason}. Skip that output.</source>
      <translation>Không vẽ được đường đẳng trị: {reason}. Hãy bỏ qua đầu ra này.</translation>
    </message>
    <message>
      <source>Beyond the tolerance: {names}.</source>
      <translation>Vượt dung sai: {names}.</translation>
    </message>
    <message>
      <source>Nothing checks {names}: an error there goes straight into the fit.</source>
      <translation>Không có gì kiểm tra {names}: sai số tại đó đi thẳng vào kết quả.</translation>
    </message>
    <message>
      <source>No blunder was found, and every deviation is within {mm:g} mm.</source>
      <translation>Không phát hiện sai số thô, và mọi độ lệch đều không quá {mm:g} mm.</translation>
    </message>
    <message>
      <source>No blunder was found in the control.</source>
      <translation>Không phát hiện sai số thô ở các điểm khống chế.</translation>
    </message>
    <message>
      <source>the scatter of the others</source>
      <translation>độ phân tán của các điểm còn lại</translation>
    </message>
    <message>
      <source>There is no redundancy, so nothing checks this fit and any error goes unseen. → Add a point.</source>
      <translation>Không có trị đo thừa, nên không có gì kiểm tra kết quả này và mọi sai số đều bị bỏ sót. → Hãy thêm một điểm.</translation>
    </message>
    <message>
      <source>The points are too few or too scattered to show a blunder under {size}. → Add points, or give a tolerance where the job takes one.</source>
      <translation>Các điểm quá ít hoặc quá phân tán nên không thể thấy sai số thô dưới {size}. → Hãy thêm điểm, hoặc nhập hạn sai nếu công việc có.</translation>
    </message>
    <message>
      <source>Check points ({count}): RMS {rms}, worst {worst}.</source>
      <translation>Điểm kiểm tra ({count}): RMS {rms}, lớn nhất {worst}.</translation>
    </message>
    <message>
      <source>Check points far beyond their standard error: {names}.</source>
      <translation>Điểm kiểm tra lệch vượt xa sai số trung phương: {names}.</translation>
    </message>
    <message>
      <source>their standard errors</source>
      <translation>sai số trung phương của chúng</translation>
    </message>
    <message>
      <source>The standard error exceeds {limit} at {names}. → Add known points near them.</source>
      <translation>Sai số trung phương vượt {limit} tại {names}. → Hãy thêm điểm đã biết ở gần đó.</translation>
    </message>
    <message>
      <source>Precision of the new points</source>
      <translation>Độ chính xác của điểm mới</translation>
    </message>
    <message>
      <source>Blunders in the common points: {names}.</source>
      <translation>Sai số thô ở các điểm song trùng: {names}.</translation>
    </message>
    <message>
      <source>Each common point against a fit without it</source>
      <translation>Từng điểm song trùng so với kết quả không có nó</translation>
    </message>
    <message>
      <source>The common points' layout</source>
      <translation>Đồ hình điểm song trùng</translation>
    </message>
    <message>
      <source>The scale is {ppm:+.0f} ppm from 1, so 100 m in the grid differs from the ground by {mm:.1f} mm. → Check the common points, the site height, and that the design is in ground metres; or set out with ground lengths.</source>
      <translation>Tỷ lệ lệch {ppm:+.0f} ppm so với 1, nên 100 m trong hệ tọa độ khác thực địa {mm:.1f} mm. → Hãy kiểm tra điểm song trùng, độ cao công trình và thiết kế có tính bằng mét thực địa không; hoặc bố trí bằng chiều dài trên thực địa.</translation>
    </message>
    <message>
      <source>All {total} distances pass.</source>
      <translation>Cả {total} khoảng cách đều đạt.</translation>
    </message>
    <message>
      <source>{count} of {total} distances fail: {names}.</source>
      <translation>{count} trên {total} khoảng cách không đạt: {names}.</translation>
    </message>
    <message>
      <source>{times:.1f} standard errors</source>
      <translation>{times:.1f} lần sai số trung phương</translation>
    </message>
    <message>
      <source>The stated precisions are so coarse that a gross error would pass. → Check them and their units.</source>
      <translation>Độ chính xác đã cho thô đến mức sai số thô cũng lọt qua. → Hãy kiểm tra chúng và đơn vị.</translation>
    </message>
    <message>
      <source>Each side against its measured length</source>
      <translation>Từng cạnh so với chiều dài đo</translation>
    </message>
    <message>
      <source>The sides share a scale difference of {ppm:+.0f} ppm. → Check the grid and the EDM.</source>
      <translation>Các cạnh có chung độ lệch tỷ lệ {ppm:+.0f} ppm. → Hãy kiểm tra hệ tọa độ và máy đo dài.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Tính đầy đủ</translation>
    </message>
    <message>
      <source>No distance, and so unchecked: {names}.</source>
      <translation>Không có khoảng cách nên chưa kiểm tra: {names}.</translation>
    </message>
    <message>
      <source>The survey is too coarse for its tolerance at {names}.</source>
      <translation>Phép đo quá thô so với dung sai tại {names}.</translation>
    </message>
    <message>
      <source>Each point against the known one</source>
      <translation>Từng điểm so với điểm đã biết</translation>
    </message>
    <message>
      <source>No tolerance applies, so nothing passes or fails.</source>
      <translation>Không áp dụng dung sai nên không đánh giá đạt hay không đạt.</translation>
    </message>
    <message>
      <source>All {total} compared points are within {mm:g} mm.</source>
      <translation>Cả {total} điểm được so sánh đều lệch không quá {mm:g} mm.</translation>
    </message>
    <message>
      <source>All {total} compared points are within {mm:g} mm, in plan only.</source>
      <translation>Cả {total} điểm được so sánh đều trong phạm vi {mm:g} mm, chỉ xét mặt bằng.</translation>
    </message>
    <message>
      <source>Not among the known points, and so unchecked: {names}.</source>
      <translation>Không thuộc các điểm đã biết nên chưa kiểm tra: {names}.</translation>
    </message>
    <message>
      <source>Compared in height only: {names}.</source>
      <translation>Chỉ so sánh độ cao: {names}.</translation>
    </message>
    <message>
      <source>Compared in plan only: {names}.</source>
      <translation>Chỉ so sánh mặt bằng: {names}.</translation>
    </message>
    <message>
      <source>Known points that were never measured: {names}.</source>
      <translation>Điểm đã biết chưa được đo: {names}.</translation>
    </message>
    <message>
      <source>The points were compared in plan only: the layers have no heights of the same kind. → Give both h_level, or both h_ell.</source>
      <translation>Các điểm chỉ được so sánh trên mặt bằng: hai lớp không có độ cao cùng loại. → Hãy cho cả hai có h_level, hoặc cả hai có h_ell.</translation>
    </message>
    <message>
      <source>With the datum in doubt, these may be within it or not: {names}.</source>
      <translation>Vì chưa xác định được hệ mốc gốc, các điểm sau có thể đạt hoặc không: {names}.</translation>
    </message>
    <message>
      <source>Every point was held fixed, so no movement could show.</source>
      <translation>Mọi điểm đều được giữ cố định, nên không thể thấy chuyển dịch nào.</translation>
    </message>
    <message>
      <source>Every movement is within {limit}.</source>
      <translation>Mọi chuyển dịch đều trong phạm vi {limit}.</translation>
    </message>
    <message>
      <source>Each movement against the tolerance</source>
      <translation>Từng chuyển dịch so với dung sai</translation>
    </message>
    <message>
      <source>Moved significantly: {names}.</source>
      <translation>Chuyển dịch có ý nghĩa thống kê: {names}.</translation>
    </message>
    <message>
      <source>No point could be tested for movement.</source>
      <translation>Không điểm nào kiểm định được chuyển dịch.</translation>
    </message>
    <message>
      <source>Among so many comparisons, no movement is beyond chance. Watch in the next cycle: {names}.</source>
      <translation>Với nhiều phép so sánh như vậy, không chuyển dịch nào vượt mức ngẫu nhiên. Cần theo dõi ở chu kỳ sau: {names}.</translation>
    </message>
    <message>
      <source>No point moved significantly.</source>
      <translation>Không điểm nào chuyển dịch có ý nghĩa thống kê.</translation>
    </message>
    <message>
      <source>Each movement against its standard error</source>
      <translation>Từng chuyển dịch so với sai số trung phương</translation>
    </message>
    <message>
      <source>Faster than allowed: {names}.</source>
      <translation>Nhanh hơn mức cho phép: {names}.</translation>
    </message>
    <message>
      <source>There is no rate for {names}. → Check their dates.</source>
      <translation>Không tính được tốc độ cho {names}. → Hãy kiểm tra ngày đo.</translation>
    </message>
    <message>
      <source>The cycles are too close together for so small a rate to show at {names}.</source>
      <translation>Các chu kỳ quá gần nhau nên không thấy được tốc độ nhỏ như vậy tại {names}.</translation>
    </message>
    <message>
      <source>Every rate is within {limit} in 30 days.</source>
      <translation>Mọi tốc độ đều không quá {limit} trong 30 ngày.</translation>
    </message>
    <message>
      <source>Each rate in 30 days</source>
      <translation>Từng tốc độ trong 30 ngày</translation>
    </message>
    <message>
      <source>No two marks have positions. → Give them in POINTS.</source>
      <translation>Không có hai mốc nào có vị trí. → Hãy đưa vị trí vào POINTS.</translation>
    </message>
    <message>
      <source>With no position or no neighbour, and so unchecked: {names}.</source>
      <translation>Không có vị trí hoặc không có mốc kề, nên chưa được kiểm tra: {names}.</translation>
    </message>
    <message>
      <source>The survey was not precise enough at {names}.</source>
      <translation>Phép đo chưa đủ chính xác tại {names}.</translation>
    </message>
    <message>
      <source>Every pair of neighbours is within the limit.</source>
      <translation>Mọi cặp mốc kề nhau đều trong giới hạn.</translation>
    </message>
    <message>
      <source>The survey is too coarse for its tolerance: a movement must reach {size} to be seen at {names}.</source>
      <translation>Phép đo quá thô so với dung sai: chuyển dịch phải đạt {size} mới thấy được tại {names}.</translation>
    </message>
    <message>
      <source>{names} cannot show a movement: they were held fixed, or alone make the datum. → Adjust with one fixed point or none, and name more reference points.</source>
      <translation>{names} không thể hiện được chuyển dịch: chúng được giữ cố định, hoặc một mình làm gốc. → Hãy bình sai với một điểm cố định hoặc lưới tự do, và nêu thêm mốc cơ sở.</translation>
    </message>
    <message>
      <source>Points that were held</source>
      <translation>Các điểm được giữ cố định</translation>
    </message>
    <message>
      <source>No stable set of reference points stands out in {cycles}, so the datum is in doubt. → Measure them again, add others, or check their standard errors.</source>
      <translation>Không có nhóm mốc cơ sở ổn định nào rõ ràng ở {cycles}, nên hệ mốc gốc chưa được xác định. → Hãy đo lại, thêm mốc, hoặc kiểm tra sai số trung phương của chúng.</translation>
    </message>
    <message>
      <source>Reference points that moved, and were kept out of the datum: {names}.</source>
      <translation>Mốc cơ sở đã chuyển dịch, không được dùng để xác định hệ quy chiếu: {names}.</translation>
    </message>
    <message>
      <source>They would all agree if the cycle were turned. → See whether MOTION should allow that.</source>
      <translation>Các mốc sẽ khớp nhau nếu xoay chu kỳ. → Hãy xem MOTION có nên cho phép xoay không.</translation>
    </message>
    <message>
      <source>The others hardly check {names}: a movement there could go unseen and hide one beyond the tolerance. → Add reference points.</source>
      <translation>Các mốc khác hầu như không kiểm tra được {names}: chuyển dịch ở đó có thể không bị phát hiện và che mất một chuyển dịch vượt dung sai. → Hãy thêm mốc cơ sở.</translation>
    </message>
    <message>
      <source>There are too few reference points to test.</source>
      <translation>Quá ít mốc cơ sở để kiểm định.</translation>
    </message>
    <message>
      <source>They agree in the latest cycle. In {cycles} they differed by no more than chance gives.</source>
      <translation>Các mốc khớp nhau ở chu kỳ mới nhất. Ở {cycles}, chúng chỉ lệch trong mức ngẫu nhiên.</translation>
    </message>
    <message>
      <source>They agree in every cycle.</source>
      <translation>Chúng khớp nhau ở mọi chu kỳ.</translation>
    </message>
    <message>
      <source>the limit rule, {limit}</source>
      <translation>quy tắc sai số giới hạn, {limit}</translation>
    </message>
    <message>
      <source>the congruence test, 5 %</source>
      <translation>kiểm định đồng dạng, 5 %</translation>
    </message>
    <message>
      <source>The datum of cycle '{epoch}' rests only on {names}. → Add reference points.</source>
      <translation>Hệ quy chiếu của chu kỳ '{epoch}' chỉ dựa vào {names}. → Hãy thêm mốc cơ sở.</translation>
    </message>
    <message>
      <source>First measured after the base cycle, and counted from there, so what they did before is unknown: {names}.</source>
      <translation>Được đo lần đầu sau chu kỳ gốc và tính từ đó, nên không biết trước đó ra sao: {names}.</translation>
    </message>
    <message>
      <source>Not in the base cycle '{epoch}', and so unchecked: {names}.</source>
      <translation>Không có trong chu kỳ gốc '{epoch}' nên chưa kiểm tra: {names}.</translation>
    </message>
    <message>
      <source>Missing from a later cycle: {names}.</source>
      <translation>Thiếu ở một chu kỳ sau: {names}.</translation>
    </message>
    <message>
      <source>Compared only in plan or only in height: {names}.</source>
      <translation>Chỉ được so sánh về mặt bằng hoặc chỉ về độ cao: {names}.</translation>
    </message>
    <message>
      <source>Left out of the fit as blunders: {names}.</source>
      <translation>Đã loại khỏi tính toán do sai số thô: {names}.</translation>
    </message>
    <message>
      <source>Blunders left out</source>
      <translation>Sai số thô đã bị loại</translation>
    </message>
    <message>
      <source>The same baseline is entered more than once, which checks nothing: {names}.</source>
      <translation>Cùng một cạnh đo được nhập nhiều lần, nên không kiểm tra được gì: {names}.</translation>
    </message>
    <message>
      <source>Every observation to the control point {names} is excluded, so it checks nothing.</source>
      <translation>Mọi trị đo tới điểm khống chế {names} đều bị loại, nên điểm này không kiểm tra được gì.</translation>
    </message>
    <message>
      <source>Nothing checks {names}: a blunder there goes straight into the result.</source>
      <translation>Không có gì để kiểm tra {names}: sai số thô ở đó sẽ đi thẳng vào kết quả.</translation>
    </message>
    <message>
      <source>Likely blunders: {names}.</source>
      <translation>Nghi có sai số thô: {names}.</translation>
    </message>
    <message>
      <source>Nothing is redundant, so nothing is checked. Standard errors are the stated ones.</source>
      <translation>Không có trị đo thừa nên không kiểm tra được gì. Sai số trung phương tính theo giá trị đã cho.</translation>
    </message>
    <message>
      <source>No observation fails its test.</source>
      <translation>Không có trị đo nào bị kiểm định bác bỏ.</translation>
    </message>
    <message>
      <source>Each observation against the others</source>
      <translation>Từng trị đo so với các trị đo còn lại</translation>
    </message>
    <message>
      <source>The global test fails: σ₀ = {sigma0:.2f}.</source>
      <translation>Kiểm định tổng thể không đạt: σ₀ = {sigma0:.2f}.</translation>
    </message>
    <message>
      <source>σ₀ = {sigma0:.2f} on {dof} degrees of freedom may be luck, or rows entered twice, and makes the standard errors too small. The 95 % figures use the stated precisions instead.</source>
      <translation>σ₀ = {sigma0:.2f} với {dof} bậc tự do có thể do ngẫu nhiên hoặc do nhập trùng dòng, và làm sai số trung phương quá nhỏ. Các giá trị 95 % dùng độ chính xác đã khai báo để thay thế.</translation>
    </message>
    <message>
      <source>The observations agree better than stated: σ₀ = {sigma0:.2f}.</source>
      <translation>Các trị đo khớp nhau tốt hơn mức đã cho: σ₀ = {sigma0:.2f}.</translation>
    </message>
    <message>
      <source>The global test passes: σ₀ = {sigma0:.2f}.</source>
      <translation>Kiểm định tổng thể đạt: σ₀ = {sigma0:.2f}.</translation>
    </message>
    <message>
      <source>All {total} loops close.</source>
      <translation>Cả {total} vòng đều khép.</translation>
    </message>
    <message>
      <source>{count} of {total} loops fail: {names}.</source>
      <translation>{count} trong {total} vòng không đạt: {names}.</translation>
    </message>
    <message>
      <source>{times:.1f} standard errors, since no limit was given</source>
      <translation>{times:.1f} lần sai số trung phương, vì chưa nhập giới hạn</translation>
    </message>
    <message>
      <source>Misclosure of each loop</source>
      <translation>Sai số khép của từng vòng</translation>
    </message>
    <message>
      <source>The control agrees with the network within {size}.</source>
      <translation>Điểm gốc khớp với lưới trong phạm vi {size}.</translation>
    </message>
    <message>
      <source>The control disagrees with the network, most at {names}. That shifts every result: correct the point, or remove it from the control.</source>
      <translation>Điểm gốc không khớp với lưới, nhiều nhất tại {names}. Điều đó làm lệch mọi kết quả: hãy sửa điểm hoặc bỏ nó khỏi các điểm gốc.</translation>
    </message>
    <message>
      <source>Corrections at the control</source>
      <translation>Số hiệu chỉnh tại điểm gốc</translation>
    </message>
    <message>
      <source>{used} epochs were used and {dropped} dropped, of which {wrong} were wrong fixes. An error that lasts the whole log cannot be seen.</source>
      <translation>Đã dùng {used} thời điểm và bỏ {dropped}, trong đó {wrong} là nghiệm cố định sai. Không thể thấy sai số kéo dài suốt cả ca đo.</translation>
    </message>
    <message>
      <source>the other receivers, and its own log</source>
      <translation>các máy thu khác và chính ca đo của nó</translation>
    </message>
    <message>
      <source>its own log</source>
      <translation>chính ca đo của nó</translation>
    </message>
    <message>
      <source>Each epoch, for a wrong fix</source>
      <translation>Từng thời điểm, tìm nghiệm cố định sai</translation>
    </message>
    <message>
      <source>The logs</source>
      <translation>Các ca đo</translation>
    </message>
    <message>
      <source>The sights do not fit. The worst is to {names}. → Do not set out until the cause is found.</source>
      <translation>Các hướng ngắm không khớp. Kém nhất là tới {names}. → Đừng bố trí cho đến khi tìm ra nguyên nhân.</translation>
    </message>
    <message>
      <source>Nothing checks this station against a wrong control point. → Sight another point, or add distances.</source>
      <translation>Không có gì kiểm tra trạm này trước một điểm khống chế sai. → Hãy ngắm thêm điểm hoặc đo thêm khoảng cách.</translation>
    </message>
    <message>
      <source>The sights fit.</source>
      <translation>Các tia ngắm khớp nhau.</translation>
    </message>
    <message>
      <source>The sights against the control</source>
      <translation>Các hướng ngắm so với điểm khống chế</translation>
    </message>
    <message>
      <source>Repeated sights disagree at {names}.</source>
      <translation>Các lần ngắm lặp không khớp nhau tại {names}.</translation>
    </message>
    <message>
      <source>They agree. That checks the pointing, not the control.</source>
      <translation>Chúng khớp nhau. Điều đó kiểm tra việc bắt mục tiêu, không kiểm tra điểm khống chế.</translation>
    </message>
    <message>
      <source>Repeated sights</source>
      <translation>Các lần ngắm lặp</translation>
    </message>
    <message>
      <source>The station is weak: it is near the danger circle, or its sights span a narrow angle.</source>
      <translation>Đồ hình trạm máy yếu: trạm ở gần vòng tròn nguy hiểm, hoặc các tia ngắm nằm trong một góc hẹp.</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Đồ hình</translation>
    </message>
    <message>
      <source>The grid's scale is unknown: its lengths are taken as ground lengths.</source>
      <translation>Không biết tỷ lệ của hệ tọa độ: chiều dài trong đó được coi là chiều dài trên thực địa.</translation>
    </message>
    <message>
      <source>Lengths are on the ground. The grid's differ by {ppm:+.0f} ppm.</source>
      <translation>Chiều dài tính trên thực địa. Chiều dài trong hệ tọa độ lệch {ppm:+.0f} ppm.</translation>
    </message>
    <message>
      <source>The grid's scale of {ppm:+.0f} ppm is {size} at the longest sight.</source>
      <translation>Tỷ lệ {ppm:+.0f} ppm của hệ tọa độ ứng với {size} ở tia ngắm dài nhất.</translation>
    </message>
    <message>
      <source>The grid's scale of {ppm:+.0f} ppm is {size} at the longest sight, and was not applied. → Tick 'Ground lengths' if the coordinates are true grid coordinates.</source>
      <translation>Tỷ lệ {ppm:+.0f} ppm của hệ tọa độ ứng với {size} ở tia ngắm dài nhất, và chưa được áp dụng. → Hãy đánh dấu 'Chiều dài trên thực địa' nếu đây đúng là tọa độ trên mặt chiếu.</translation>
    </message>
    <message>
      <source>None of the {total} points needs a correction for tilt.</source>
      <translation>Không điểm nào trong {total} điểm cần hiệu chỉnh góc nghiêng.</translation>
    </message>
    <message>
      <source>The tilt matters at {count} of {total} points, and its azimuth is unknown. → Measure it.</source>
      <translation>Độ nghiêng sàn ảnh hưởng tới {count} trong {total} điểm, mà chưa biết phương vị của nó. → Hãy đo phương vị này.</translation>
    </message>
    <message>
      <source>Correct for the floor's tilt at {count} of {total} points.</source>
      <translation>Cần hiệu chỉnh góc nghiêng của sàn tại {count} trên {total} điểm.</translation>
    </message>
    <message>
      <source>The floor is taken as level. A tilt matters above {limit:.1f}′.</source>
      <translation>Sàn được coi là nằm ngang. Độ nghiêng có ảnh hưởng khi trên {limit:.1f}′.</translation>
    </message>
    <message>
      <source>Tilt against the error budget</source>
      <translation>Độ nghiêng sàn so với sai số được phân bổ</translation>
    </message>
    <message>
      <source>The station and its verdict are those of the free station.</source>
      <translation>Trạm máy và kết luận về nó lấy từ trạm máy tự do.</translation>
    </message>
    <message>
      <source>The longest sight is {distance:.0f} m. → Check that the station's north and east are not swapped.</source>
      <translation>Tia ngắm dài nhất là {distance:.0f} m. → Hãy kiểm tra tọa độ Bắc và Đông của trạm máy có bị đảo không.</translation>
    </message>
    <message>
      <source>at most {mm:g} mm</source>
      <translation>tối đa {mm:g} mm</translation>
    </message>
    <message>
      <source>{count} of {total} leans exceed the tolerance: {names}.</source>
      <translation>{count} trên {total} độ nghiêng vượt dung sai: {names}.</translation>
    </message>
    <message>
      <source>All {total} checked leans are within the tolerance.</source>
      <translation>Cả {total} độ nghiêng được kiểm tra đều trong dung sai.</translation>
    </message>
    <message>
      <source>Each lean against the allowed lean</source>
      <translation>Từng độ nghiêng so với mức cho phép</translation>
    </message>
    <message>
      <source>the structure's need, and half the allowed lean</source>
      <translation>yêu cầu của công trình và một nửa độ nghiêng cho phép</translation>
    </message>
    <message>
      <source>The survey was precise enough for this kind of structure.</source>
      <translation>Phép đo đủ chính xác cho loại công trình này.</translation>
    </message>
    <message>
      <source>Level with the base cycle, so there is no tilt and no 1:N: {names}.</source>
      <translation>Cùng độ cao với chu kỳ gốc nên không có góc nghiêng và 1:N: {names}.</translation>
    </message>
    <message>
      <source>In the base cycle, but missing from a later one: {names}.</source>
      <translation>Có trong chu kỳ gốc nhưng thiếu ở chu kỳ sau: {names}.</translation>
    </message>
    <message>
      <source>Gross faults</source>
      <translation>Sai lầm lớn</translation>
    </message>
    <message>
      <source>They were left out.</source>
      <translation>Các trị đo này đã bị loại.</translation>
    </message>
    <message>
      <source>No observation in use reaches {names}.</source>
      <translation>Không có trị đo đang dùng nào nối tới {names}.</translation>
    </message>
    <message>
      <source>The precisions were estimated from the residuals, at up to {times:.2f} times those stated.</source>
      <translation>Các sai số được ước lượng từ phần dư, bằng tới {times:.2f} lần giá trị đã cho.</translation>
    </message>
    <message>
      <source>Misclosure of each traverse</source>
      <translation>Sai số khép của từng đường chuyền</translation>
    </message>
    <message>
      <source>No traverse was found that these limits could judge.</source>
      <translation>Không tìm thấy đường chuyền nào để đánh giá theo các giới hạn này.</translation>
    </message>
    <message>
      <source>Far outside the control, where nothing checks the surface: {names}.</source>
      <translation>Nằm xa ngoài các điểm khống chế, nơi không có gì kiểm tra mặt nội suy: {names}.</translation>
    </message>
    <message>
      <source>Extrapolation</source>
      <translation>Ngoại suy</translation>
    </message>
    <message>
      <source>It is precise enough to correct leans with.</source>
      <translation>Kết quả đủ chính xác để hiệu chỉnh độ nghiêng.</translation>
    </message>
    <message>
      <source>The deflection is too uncertain to use: ±{xi:.1f}″ in ξ and ±{eta:.1f}″ in η. → Spread the levelled points wider.</source>
      <translation>Độ lệch dây dọi không đủ tin cậy để dùng: ±{xi:.1f}″ ở ξ và ±{eta:.1f}″ ở η. → Hãy phân bố các điểm có độ cao thủy chuẩn rộng hơn.</translation>
    </message>
    <message>
      <source>2″, or half the deflection</source>
      <translation>2″, hoặc một nửa độ lệch dây dọi</translation>
    </message>
    <message>
      <source>No place on Earth has a deflection this large. → Check the heights.</source>
      <translation>Không nơi nào trên Trái Đất có độ lệch dây dọi lớn như vậy. → Hãy kiểm tra các độ cao.</translation>
    </message>
    <message>
      <source>Total deflection</source>
      <translation>Độ lệch dây dọi toàn phần</translation>
    </message>
    <message>
      <source>Blunders in the control: {names}.</source>
      <translation>Sai số thô ở các điểm khống chế: {names}.</translation>
    </message>
    <message>
      <source>Each benchmark against a fit without it</source>
      <translation>Từng mốc so với kết quả không có nó</translation>
    </message>
    <message>
      <source>No single benchmark stands out.</source>
      <translation>Không có mốc riêng lẻ nào nổi bật.</translation>
    </message>
    <message>
      <source>ζ is larger or steeper than anywhere on Earth. Check the heights, their units and their zero.</source>
      <translation>ζ lớn hoặc dốc hơn mọi nơi trên Trái Đất. Hãy kiểm tra độ cao, đơn vị và mốc không của chúng.</translation>
    </message>
    <message>
      <source>Kind of heights</source>
      <translation>Loại độ cao</translation>
    </message>
    <message>
      <source>ζ is about 0 everywhere. The ellipsoidal heights may really be levelled ones: check their field, or Z.</source>
      <translation>ζ xấp xỉ 0 ở mọi nơi. Độ cao trắc địa có thể thực ra là độ cao thủy chuẩn: hãy kiểm tra trường của nó hoặc Z.</translation>
    </message>
    <message>
      <source>Scatter of the benchmarks</source>
      <translation>Độ phân tán của các mốc</translation>
    </message>
    <message>
      <source>They scatter by {size}, which noise and the geoid explain.</source>
      <translation>Chúng phân tán {size}, giải thích được bằng nhiễu đo và geoid.</translation>
    </message>
    <message>
      <source>They scatter by {size}, more than the stated precision and any geoid explain. → Look for two or more bad benchmarks, or state a larger standard error.</source>
      <translation>Chúng phân tán {size}, nhiều hơn mức mà độ chính xác đã cho và geoid giải thích được. → Hãy tìm hai hay nhiều mốc sai, hoặc nhập sai số trung phương lớn hơn.</translation>
    </message>
    <message>
      <source>They scatter by {size}, more than stated; the tolerance decides.</source>
      <translation>Chúng phân tán {size}, nhiều hơn mức đã cho; dung sai sẽ quyết định.</translation>
    </message>
    <message>
      <source>Plane above the level surface</source>
      <translation>Mặt phẳng cao hơn mặt thủy chuẩn</translation>
    </message>
    <message>
      <source>Length distortion</source>
      <translation>Biến dạng chiều dài</translation>
    </message>
    <message>
      <source>Site height</source>
      <translation>Độ cao công trình</translation>
    </message>
    <message>
      <source>Δ height</source>
      <translation>Δ độ cao</translation>
    </message>
    <message>
      <source>Leave-one-out in height</source>
      <translation>Độ lệch kiểm tra chéo về độ cao</translation>
    </message>
    <message>
      <source>Standard error in height</source>
      <translation>Sai số trung phương độ cao</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Δ X</source>
      <translation>Δ X</translation>
    </message>
    <message>
      <source>Δ Y</source>
      <translation>Δ Y</translation>
    </message>
    <message>
      <source>Δ Z</source>
      <translation>Δ Z</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Đo được</translation>
    </message>
    <message>
      <source>Deviation</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Tính được</translation>
    </message>
    <message>
      <source>Variance of X</source>
      <translation>Phương sai của X</translation>
    </message>
    <message>
      <source>Covariance of X and Y</source>
      <translation>Hiệp phương sai của X và Y</translation>
    </message>
    <message>
      <source>Covariance of X and Z</source>
      <translation>Hiệp phương sai của X và Z</translation>
    </message>
    <message>
      <source>Variance of Y</source>
      <translation>Phương sai của Y</translation>
    </message>
    <message>
      <source>Covariance of Y and Z</source>
      <translation>Hiệp phương sai của Y và Z</translation>
    </message>
    <message>
      <source>Variance of Z</source>
      <translation>Phương sai của Z</translation>
    </message>
    <message>
      <source>σ X</source>
      <translation>σ X</translation>
    </message>
    <message>
      <source>σ Y</source>
      <translation>σ Y</translation>
    </message>
    <message>
      <source>σ Z</source>
      <translation>σ Z</translation>
    </message>
    <message>
      <source>95 % interval, ±</source>
      <translation>Khoảng tin cậy 95 %, ±</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Mức đo thừa</translation>
    </message>
    <message>
      <source>Detectable bias</source>
      <translation>Sai số thô nhỏ nhất phát hiện được</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Đã loại</translation>
    </message>
    <message>
      <source>Residual north</source>
      <translation>Phần dư Bắc</translation>
    </message>
    <message>
      <source>Residual east</source>
      <translation>Phần dư Đông</translation>
    </message>
    <message>
      <source>Residual up</source>
      <translation>Phần dư đứng</translation>
    </message>
    <message>
      <source>Height difference</source>
      <translation>Chênh cao</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Phần dư</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>Vòng khép</translation>
    </message>
    <message>
      <source>Sides</source>
      <translation>Số cạnh</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Sai số khép</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Phương vị</translation>
    </message>
    <message>
      <source>Standard error of the azimuth</source>
      <translation>Sai số phương vị</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Thành phần</translation>
    </message>
    <message>
      <source>Backsight</source>
      <translation>Điểm ngắm sau</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>Trạm đo</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Góc</translation>
    </message>
    <message>
      <source>Zenith angle</source>
      <translation>Góc thiên đỉnh</translation>
    </message>
    <message>
      <source>Horizontal distance</source>
      <translation>Khoảng cách ngang</translation>
    </message>
    <message>
      <source>Slope distance</source>
      <translation>Khoảng cách nghiêng</translation>
    </message>
    <message>
      <source>Height of the instrument</source>
      <translation>Chiều cao máy</translation>
    </message>
    <message>
      <source>Height of the target</source>
      <translation>Chiều cao tiêu</translation>
    </message>
    <message>
      <source>Standard error of the direction</source>
      <translation>Sai số trung phương đo hướng</translation>
    </message>
    <message>
      <source>Standard error of the zenith angle</source>
      <translation>Sai số trung phương đo góc thiên đỉnh</translation>
    </message>
    <message>
      <source>Standard error of the distance</source>
      <translation>Sai số trung phương đo khoảng cách</translation>
    </message>
    <message>
      <source>Standard error of the height difference</source>
      <translation>Sai số trung phương chênh cao</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Nhóm</translation>
    </message>
    <message>
      <source>Face</source>
      <translation>Vị trí bàn độ</translation>
    </message>
    <message>
      <source>Pointings used</source>
      <translation>Số lần ngắm đã dùng</translation>
    </message>
    <message>
      <source>Spread of the directions</source>
      <translation>Biến động của các hướng đo</translation>
    </message>
    <message>
      <source>Levelling line</source>
      <translation>Tuyến thủy chuẩn</translation>
    </message>
    <message>
      <source>Intermediate sight</source>
      <translation>Điểm tỏa</translation>
    </message>
    <message>
      <source>Kind of control</source>
      <translation>Loại điểm khống chế</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Loại</translation>
    </message>
    <message>
      <source>Observed, in degrees or metres</source>
      <translation>Trị đo, tính bằng độ hoặc mét</translation>
    </message>
    <message>
      <source>Adjusted, in degrees or metres</source>
      <translation>Trị bình sai, tính bằng độ hoặc mét</translation>
    </message>
    <message>
      <source>Reduction to the grid</source>
      <translation>Số cải chính về mặt phẳng chiếu</translation>
    </message>
    <message>
      <source>Row of the input</source>
      <translation>Hàng trong dữ liệu vào</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Tuyến</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Số góc</translation>
    </message>
    <message>
      <source>Angular misclosure</source>
      <translation>Sai số khép góc</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Cho phép</translation>
    </message>
    <message>
      <source>Misclosure, with the angles balanced</source>
      <translation>Sai số khép, sau khi phân phối sai số khép góc</translation>
    </message>
    <message>
      <source>Stated error (mm or ″)</source>
      <translation>Sai số đã cho (mm hoặc ″)</translation>
    </message>
    <message>
      <source>After one step</source>
      <translation>Sau một lần lặp</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Được dùng</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Trục</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Thứ tự</translation>
    </message>
    <message>
      <source>Cofactors up to this one</source>
      <translation>Các hệ số trọng số đảo tính đến phần tử này</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Điểm đầu</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Điểm cuối</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Vai trò</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Trạng thái</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Sai số thô</translation>
    </message>
    <message>
      <source>Outside the control</source>
      <translation>Ngoài vùng khống chế</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Thời gian</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Lời giải</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Vĩ độ</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Kinh độ</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>Độ cao trắc địa</translation>
    </message>
    <message>
      <source>Levelled height</source>
      <translation>Độ cao thủy chuẩn</translation>
    </message>
    <message>
      <source>Known ζ</source>
      <translation>ζ đã biết</translation>
    </message>
    <message>
      <source>Geocentric X</source>
      <translation>X địa tâm</translation>
    </message>
    <message>
      <source>Geocentric Y</source>
      <translation>Y địa tâm</translation>
    </message>
    <message>
      <source>Geocentric Z</source>
      <translation>Z địa tâm</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Tọa độ Bắc</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Tọa độ Đông</translation>
    </message>
    <message>
      <source>Site north</source>
      <translation>Tọa độ Bắc công trình</translation>
    </message>
    <message>
      <source>Site east</source>
      <translation>Tọa độ Đông công trình</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Đứng</translation>
    </message>
    <message>
      <source>Δ north</source>
      <translation>Δ Bắc</translation>
    </message>
    <message>
      <source>Δ east</source>
      <translation>Δ Đông</translation>
    </message>
    <message>
      <source>Δ up</source>
      <translation>Δ đứng</translation>
    </message>
    <message>
      <source>Δ in plan</source>
      <translation>Δ mặt bằng</translation>
    </message>
    <message>
      <source>Twist, clockwise</source>
      <translation>Góc xoay, thuận chiều kim đồng hồ</translation>
    </message>
    <message>
      <source>N of 1:N</source>
      <translation>N của 1:N</translation>
    </message>
    <message>
      <source>σ north</source>
      <translation>σ Bắc</translation>
    </message>
    <message>
      <source>σ east</source>
      <translation>σ Đông</translation>
    </message>
    <message>
      <source>σ up</source>
      <translation>σ đứng</translation>
    </message>
    <message>
      <source>Leave-one-out deviation</source>
      <translation>Độ lệch kiểm tra chéo</translation>
    </message>
    <message>
      <source>Semi-major axis, 95 %</source>
      <translation>Bán trục lớn, 95 %</translation>
    </message>
    <message>
      <source>Semi-minor axis, 95 %</source>
      <translation>Bán trục nhỏ, 95 %</translation>
    </message>
    <message>
      <source>What was checked</source>
      <translation>Nội dung kiểm tra</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>So với</translation>
    </message>
    <message>
      <source>Could go unseen</source>
      <translation>Có thể bị bỏ sót</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Nhận xét</translation>
    </message>
    <message>
      <source>Epochs used</source>
      <translation>Số thời điểm đo đã dùng</translation>
    </message>
    <message>
      <source>Epochs dropped</source>
      <translation>Số thời điểm đo bị loại</translation>
    </message>
    <message>
      <source>Wrong fixes among them</source>
      <translation>Trong đó lời giải fixed sai</translation>
    </message>
    <message>
      <source>Site north at the time</source>
      <translation>Tọa độ Bắc công trình tức thời</translation>
    </message>
    <message>
      <source>Site east at the time</source>
      <translation>Tọa độ Đông công trình tức thời</translation>
    </message>
    <message>
      <source>Sway north at the time</source>
      <translation>Dao động hướng Bắc tức thời</translation>
    </message>
    <message>
      <source>Sway east at the time</source>
      <translation>Dao động hướng Đông tức thời</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Số máy thu</translation>
    </message>
    <message>
      <source>Circle reading</source>
      <translation>Số đọc bàn độ</translation>
    </message>
    <message>
      <source>Residual of direction</source>
      <translation>Phần dư hướng</translation>
    </message>
    <message>
      <source>Residual sideways</source>
      <translation>Phần dư theo phương ngang tia ngắm</translation>
    </message>
    <message>
      <source>Residual of distance</source>
      <translation>Phần dư khoảng cách</translation>
    </message>
    <message>
      <source>Station north</source>
      <translation>Tọa độ bắc của trạm</translation>
    </message>
    <message>
      <source>Station east</source>
      <translation>Tọa độ đông của trạm</translation>
    </message>
    <message>
      <source>Grid over ground, less 1</source>
      <translation>Tỷ lệ so với thực địa, trừ 1</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Kết luận</translation>
    </message>
    <message>
      <source>Along the floor</source>
      <translation>Dọc mặt sàn</translation>
    </message>
    <message>
      <source>Correction needed</source>
      <translation>Cần hiệu chỉnh</translation>
    </message>
    <message>
      <source>Set out</source>
      <translation>Đã bố trí</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Chiều cao</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Góc nghiêng</translation>
    </message>
    <message>
      <source>Standard error needed</source>
      <translation>Sai số trung phương yêu cầu</translation>
    </message>
    <message>
      <source>Precise enough</source>
      <translation>Đủ chính xác</translation>
    </message>
    <message>
      <source>Significant</source>
      <translation>Có ý nghĩa thống kê</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Đã chuyển dịch</translation>
    </message>
    <message>
      <source>Reference point</source>
      <translation>Mốc cơ sở</translation>
    </message>
    <message>
      <source>Since cycle</source>
      <translation>Tính từ chu kỳ</translation>
    </message>
    <message>
      <source>Since the cycle before</source>
      <translation>So với chu kỳ trước</translation>
    </message>
    <message>
      <source>Rate in 30 days</source>
      <translation>Tốc độ trong 30 ngày</translation>
    </message>
    <message>
      <source>Detectable movement</source>
      <translation>Chuyển dịch phát hiện được</translation>
    </message>
    <message>
      <source>In height, since the cycle before</source>
      <translation>Độ cao, so với chu kỳ trước</translation>
    </message>
    <message>
      <source>Settlement, negative downwards</source>
      <translation>Độ lún, âm khi đi xuống</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Trung bình</translation>
    </message>
    <message>
      <source>Greatest settlement</source>
      <translation>Lún lớn nhất</translation>
    </message>
    <message>
      <source>Greatest at</source>
      <translation>Lớn nhất tại</translation>
    </message>
    <message>
      <source>Least settlement</source>
      <translation>Lún nhỏ nhất</translation>
    </message>
    <message>
      <source>Least at</source>
      <translation>Nhỏ nhất tại</translation>
    </message>
    <message>
      <source>Mean step</source>
      <translation>Trung bình so với chu kỳ trước</translation>
    </message>
    <message>
      <source>Mean rate in 30 days</source>
      <translation>Tốc độ trung bình trong 30 ngày</translation>
    </message>
    <message>
      <source>Test of all</source>
      <translation>Kiểm định cả nhóm</translation>
    </message>
    <message>
      <source>Its limit</source>
      <translation>Giới hạn kiểm định</translation>
    </message>
    <message>
      <source>Test of the stable</source>
      <translation>Kiểm định nhóm ổn định</translation>
    </message>
    <message>
      <source>Stable reference points</source>
      <translation>Mốc cơ sở ổn định</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Không ổn định</translation>
    </message>
    <message>
      <source>Fitted ζ</source>
      <translation>ζ theo mô hình</translation>
    </message>
    <message>
      <source>Computed levelled height</source>
      <translation>Độ cao thủy chuẩn tính được</translation>
    </message>
    <message>
      <source>Height above the benchmark</source>
      <translation>Chênh cao so với mốc</translation>
    </message>
    <message>
      <source>First corner</source>
      <translation>Đỉnh thứ nhất</translation>
    </message>
    <message>
      <source>Second corner</source>
      <translation>Đỉnh thứ hai</translation>
    </message>
    <message>
      <source>Third corner</source>
      <translation>Đỉnh thứ ba</translation>
    </message>
    <message>
      <source>Fit RMS</source>
      <translation>RMS phép khớp</translation>
    </message>
    <message>
      <source>Leave-one-out RMS</source>
      <translation>RMS kiểm tra chéo</translation>
    </message>
    <message>
      <source>Worst leave-one-out</source>
      <translation>Độ lệch kiểm tra chéo lớn nhất</translation>
    </message>
    <message>
      <source>Check RMS</source>
      <translation>RMS điểm kiểm tra</translation>
    </message>
    <message>
      <source>Expected error</source>
      <translation>Sai số dự kiến</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Mức giảm</translation>
    </message>
    <message>
      <source>Deflection north, ξ</source>
      <translation>Độ lệch dây dọi hướng Bắc, ξ</translation>
    </message>
    <message>
      <source>Deflection east, η</source>
      <translation>Độ lệch dây dọi hướng Đông, η</translation>
    </message>
    <message>
      <source>Standard error of ξ</source>
      <translation>Sai số trung phương của ξ</translation>
    </message>
    <message>
      <source>Standard error of η</source>
      <translation>Sai số trung phương của η</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>Đạt</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Cảnh báo</translation>
    </message>
    <message>
      <source>Unchecked</source>
      <translation>Chưa kiểm tra</translation>
    </message>
    <message>
      <source>Points were transformed in 3D from {source} to {target} by '{operation}' (stated accuracy: {accuracy}). → For millimetre work, use one datum throughout.</source>
      <translation>Các điểm đã được tính chuyển 3D từ {source} sang {target} bằng '{operation}' (độ chính xác công bố: {accuracy}). → Với công việc cần độ chính xác milimét, hãy dùng thống nhất một hệ quy chiếu.</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>không rõ</translation>
    </message>
    <message>
      <source>It was evaluated at epoch {epoch:g}.</source>
      <translation>Phép chuyển đổi được tính tại thời điểm {epoch:g}.</translation>
    </message>
    <message>
      <source>The coordinate epochs differ, {first:g} and {second:g}, and no point was moved from one to the other. The ground moves up to several centimetres a year.</source>
      <translation>Thời điểm tọa độ khác nhau, {first:g} và {second:g}, và không điểm nào được quy từ thời điểm này sang thời điểm kia. Mặt đất dịch chuyển tới vài xentimét mỗi năm.</translation>
    </message>
    <message>
      <source>The transformation from {source} to {target} changes by centimetres a year, and the coordinates on {datum} have no epoch. Set their coordinate epoch when importing them, or with the layer's CRS. If they are a saved grid or model, do that and save it again.</source>
      <translation>Phép chuyển đổi từ {source} sang {target} thay đổi hàng xentimét mỗi năm, mà tọa độ trong {datum} chưa có thời điểm. Hãy đặt thời điểm tọa độ khi nhập, hoặc cùng với hệ tọa độ của lớp. Nếu đó là hệ tọa độ công trình hay mô hình đã lưu, hãy làm như vậy rồi lưu lại.</translation>
    </message>
    <message>
      <source>No 3D transformation from {source} to {target} is known for this place, and heights on two datums cannot be mixed. Give both inputs on one datum.</source>
      <translation>Không có phép tính chuyển 3D từ {source} sang {target} cho khu vực này, và không thể dùng lẫn độ cao của hai hệ quy chiếu. Hãy cho cả hai đầu vào trong cùng một hệ quy chiếu.</translation>
    </message>
    <message>
      <source>The project names another transformation, which was not used because it gives no heights.</source>
      <translation>Dự án chỉ định một phép chuyển đổi khác, nhưng phép đó không được dùng vì không cho độ cao.</translation>
    </message>
    <message>
      <source>the project's choice: {steps}</source>
      <translation>lựa chọn của dự án: {steps}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} và {count} mục khác</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>foot</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>inch</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>xentimét</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>milimét</translation>
    </message>
    <message>
      <source>kilometres</source>
      <translation>kilômét</translation>
    </message>
    <message>
      <source>Far outside the common points, where errors grow: {names}, up to {distance:.0f} m from their centre.</source>
      <translation>Nằm xa ngoài vùng các điểm song trùng, nơi sai số tăng lên: {names}, cách tâm vùng tới {distance:.0f} m.</translation>
    </message>
    <message>
      <source>{model} needs at least {least} common points, and there are {count}. Common points have the same name in both layers, and are neither checks nor excluded.</source>
      <translation>{model} cần ít nhất {least} điểm song trùng, mà chỉ có {count}. Điểm song trùng có cùng tên ở hai lớp, không phải điểm kiểm tra và không bị loại.</translation>
    </message>
    <message>
      <source>The common points {names} coincide in one of the layers. Correct their coordinates, or use points that lie apart.</source>
      <translation>Các điểm song trùng {names} có cùng vị trí ở một trong hai lớp. Hãy sửa tọa độ, hoặc dùng các điểm cách xa nhau.</translation>
    </message>
    <message>
      <source>The common points lie on a line, which is not enough for: {model}. Add one off the line, or choose a simpler model.</source>
      <translation>Các điểm song trùng thẳng hàng, không đủ cho mô hình: {model}. Hãy thêm một điểm ngoài đường thẳng đó, hoặc chọn mô hình đơn giản hơn.</translation>
    </message>
    <message>
      <source>North and east seem to be swapped in one layer: the common points miss by {direct:.3f} m as given, but by {swapped:.3f} m when swapped. Surveyors write X for northing; GIS and CAD write X for easting.</source>
      <translation>Có vẻ Bắc và Đông bị đảo ở một lớp: các điểm song trùng lệch {direct:.3f} m theo số liệu đã cho, nhưng lệch {swapped:.3f} m khi đảo lại. Trắc địa dùng X cho tọa độ Bắc; GIS và CAD dùng X cho tọa độ Đông.</translation>
    </message>
    <message>
      <source>The transformation is a mirror image. → Check whether north and east are swapped in one layer.</source>
      <translation>Phép tính chuyển là phép đối xứng gương. → Hãy kiểm tra Bắc và Đông có bị đảo ở một lớp không.</translation>
    </message>
    <message>
      <source>These common points would fit as well with north and east swapped. → Check the order of the columns.</source>
      <translation>Các điểm song trùng này cũng khớp tốt như vậy khi đảo Bắc và Đông. → Hãy kiểm tra thứ tự các cột.</translation>
    </message>
    <message>
      <source>The scale is {scale:.6g}: the {which} coordinates seem to be in {unit}. → Convert them to metres.</source>
      <translation>Hệ số tỷ lệ là {scale:.6g}: tọa độ {which} có vẻ tính bằng {unit}. → Hãy đổi sang mét.</translation>
    </message>
    <message>
      <source>input</source>
      <translation>đầu vào</translation>
    </message>
    <message>
      <source>The exported CRS departs from the grid by up to {error:.1f} mm on this site. → Use it for drawings, and the grid file or the pipeline for coordinates.</source>
      <translation>Hệ tọa độ xuất ra lệch tới {error:.1f} mm so với hệ tọa độ công trình trên công trường này. → Hãy dùng nó cho bản vẽ, còn để tính tọa độ thì dùng tệp hệ tọa độ công trình hoặc chuỗi lệnh PROJ.</translation>
    </message>
    <message>
      <source>The site is wide for a plane: {km:.1f} km from the origin, lengths are distorted by {length:.1f} mm and the plane is {rise:.2f} m above the level surface. → Split the site if that matters.</source>
      <translation>Công trường khá rộng để coi là mặt phẳng: cách điểm gốc {km:.1f} km, chiều dài biến dạng {length:.1f} mm và mặt phẳng cao hơn mặt thủy chuẩn {rise:.2f} m. → Hãy chia nhỏ khu vực nếu ảnh hưởng này đáng kể.</translation>
    </message>
    <message>
      <source>2D similarity</source>
      <translation>Phép đồng dạng 2D</translation>
    </message>
    <message>
      <source>2D rigid</source>
      <translation>Phép dời hình 2D</translation>
    </message>
    <message>
      <source>2D affine</source>
      <translation>Phép affine 2D</translation>
    </message>
    <message>
      <source>3D similarity</source>
      <translation>Phép đồng dạng 3D</translation>
    </message>
    <message>
      <source>Inclined plane</source>
      <translation>Mặt phẳng nghiêng</translation>
    </message>
    <message>
      <source>The list names {names} twice. Give each name once.</source>
      <translation>Danh sách ghi {names} hai lần. Mỗi tên chỉ ghi một lần.</translation>
    </message>
    <message>
      <source>'{name}' could be any of {names} in {source}. Spell it exactly.</source>
      <translation>'{name}' có thể là bất kỳ tên nào trong số {names} ở {source}. Hãy viết chính xác tên.</translation>
    </message>
    <message>
      <source>'{name}' is not in {source}. Choose from {names}.</source>
      <translation>'{name}' không có trong {source}. Hãy chọn trong số {names}.</translation>
    </message>
    <message>
      <source>{names} occurs more than once in {source}. Rename or remove the repeats, or select one of each.</source>
      <translation>{names} xuất hiện nhiều lần trong {source}. Hãy đổi tên hoặc xóa các mục lặp, hoặc chỉ chọn một mục cho mỗi tên.</translation>
    </message>
    <message>
      <source>A blunder lies in one of {names}, but the network cannot tell which. → Observe them again.</source>
      <translation>Có sai số thô ở một trong số {names}, nhưng lưới không xác định được ở đâu. → Hãy đo lại.</translation>
    </message>
    <message>
      <source>Left out {name}: its test is {test:.1f}, against a limit of {limit:.2f}.</source>
      <translation>Đã loại {name}: trị kiểm định là {test:.1f}, so với giới hạn {limit:.2f}.</translation>
    </message>
    <message>
      <source>{names} fits only when reversed. → Swap its two stations, or its signs.</source>
      <translation>{names} chỉ khớp khi đảo chiều. → Hãy đổi chỗ hai trạm, hoặc đổi dấu.</translation>
    </message>
    <message>
      <source>Most tests are high. If there is no gross blunder and the control is sound, the stated precisions are too optimistic by about σ₀ = {sigma0:.1f}: scale them, and test again.</source>
      <translation>Phần lớn trị kiểm định đều cao. Nếu không có sai số thô lớn và các điểm khống chế tốt, thì sai số đã cho nhỏ hơn thực tế khoảng σ₀ = {sigma0:.1f} lần: hãy nhân chúng lên rồi kiểm định lại.</translation>
    </message>
    <message>
      <source>the network</source>
      <translation>lưới</translation>
    </message>
    <message>
      <source>These stations are not connected to any control point: {names}. Check the spelling of names and what was excluded, or add a control point among them.</source>
      <translation>Các điểm này không nối với điểm gốc nào: {names}. Hãy kiểm tra cách viết tên và các trị đo bị loại, hoặc thêm một điểm gốc trong số đó.</translation>
    </message>
    <message>
      <source>The slope distances {names} have no zenith angle. Add it, or set DIMENSIONS to 3D.</source>
      <translation>Các khoảng cách nghiêng {names} không có góc thiên đỉnh. Hãy bổ sung, hoặc đặt DIMENSIONS là 3D.</translation>
    </message>
    <message>
      <source>No observation is left to adjust. Check what was excluded, and DIMENSIONS.</source>
      <translation>Không còn trị đo nào để bình sai. Hãy kiểm tra những gì đã bị loại, và DIMENSIONS.</translation>
    </message>
    <message>
      <source>The adjustment does not converge. These miss most: {names}. Look there for a misnamed point or a reading in the wrong face, and check the control and any approximate coordinates.</source>
      <translation>Bình sai không hội tụ. Lệch nhiều nhất là: {names}. Hãy tìm ở đó điểm ghi nhầm tên hoặc số đọc nhầm vị trí bàn độ, và kiểm tra các điểm khống chế cùng tọa độ gần đúng nếu có.</translation>
    </message>
    <message>
      <source>{name} is out by 180°, as if read in the wrong face.</source>
      <translation>{name} lệch 180°, như thể đọc nhầm vị trí bàn độ.</translation>
    </message>
    <message>
      <source>{name} fits the point '{other}', and may be misnamed.</source>
      <translation>{name} khớp với điểm '{other}', có thể đã ghi nhầm tên.</translation>
    </message>
    <message>
      <source>{name} is grossly wrong, and may be misnamed.</source>
      <translation>{name} sai rất lớn, có thể đã ghi nhầm tên.</translation>
    </message>
    <message>
      <source>{names} could lie on either side: the observations fit a mirror image too. Give rough coordinates in POINTS, or add an observation.</source>
      <translation>{names} có thể nằm ở một trong hai phía: các trị đo cũng khớp với vị trí đối xứng. Hãy cho tọa độ gần đúng trong POINTS, hoặc thêm trị đo.</translation>
    </message>
    <message>
      <source>The observations do not determine {names}. Check the spelling of names and what was excluded, add observations or control, or give rough coordinates in POINTS.</source>
      <translation>Các trị đo không đủ để xác định {names}. Hãy kiểm tra cách viết tên và những gì đã bị loại, thêm trị đo hoặc điểm khống chế, hoặc cho tọa độ gần đúng trong POINTS.</translation>
    </message>
    <message>
      <source>Vector</source>
      <translation>Vectơ</translation>
    </message>
    <message>
      <source>The standard errors differ too much to be solved together. Check them and their units.</source>
      <translation>Các sai số trung phương chênh nhau quá nhiều nên không giải chung được. Hãy kiểm tra giá trị và đơn vị của chúng.</translation>
    </message>
    <message>
      <source>The control does not determine {names}: they can still shift, turn or change scale. Add a control point, a height, an azimuth or a distance; or set DATUM to free, or DIMENSIONS to plan.</source>
      <translation>Các điểm khống chế không đủ để xác định {names}: các điểm này vẫn có thể tịnh tiến, xoay hoặc thay đổi tỷ lệ. Hãy thêm một điểm khống chế, độ cao, phương vị hoặc khoảng cách; hoặc đặt DATUM là lưới tự do, hoặc DIMENSIONS là mặt bằng.</translation>
    </message>
    <message>
      <source>A free network must determine its control too, and this one leaves {names} loose. Set DATUM to fixed or weighted, or add observations.</source>
      <translation>Lưới tự do phải xác định được cả các điểm khống chế, mà lưới này không xác định được {names}. Hãy đặt DATUM là lưới phụ thuộc hoặc có trọng số, hoặc thêm trị đo.</translation>
    </message>
    <message>
      <source>{names} cannot be on Earth: the first has latitude {lat:.4f}, longitude {lon:.4f} and height {h:.0f} m. Check the CRS, the units and the order of the coordinates.</source>
      <translation>{names} không thể nằm trên Trái Đất: điểm đầu tiên có vĩ độ {lat:.4f}, kinh độ {lon:.4f} và độ cao {h:.0f} m. Hãy kiểm tra hệ tọa độ, đơn vị và thứ tự tọa độ.</translation>
    </message>
    <message>
      <source>PROJ cannot use this coordinate system: {reason}. Choose another CRS.</source>
      <translation>PROJ không dùng được hệ tọa độ này: {reason}. Hãy chọn hệ tọa độ khác.</translation>
    </message>
    <message>
      <source>Receiver '{name}' has no fixed epoch among its {count}. Log again with an RTK fix.</source>
      <translation>Máy thu '{name}' không có lời giải fixed nào trong {count} thời điểm đo. Hãy đo lại khi RTK đã fixed.</translation>
    </message>
    <message>
      <source>Receiver '{name}' has two epochs at {time}. Give each log its own name, and merge it only once.</source>
      <translation>Máy thu '{name}' có hai thời điểm đo lúc {time}. Hãy đặt tên riêng cho từng nhật ký đo, và chỉ gộp một lần.</translation>
    </message>
    <message>
      <source>The logs do not overlap: '{first}' is fixed for {first_span}, and '{second}' for {second_span} (UTC). Check their dates and time scales, or run them one at a time.</source>
      <translation>Các nhật ký đo không có thời gian chung: '{first}' có lời giải fixed trong {first_span}, còn '{second}' trong {second_span} (UTC). Hãy kiểm tra ngày và hệ thời gian, hoặc chạy riêng từng nhật ký.</translation>
    </message>
    <message>
      <source>The last epochs of {names} were rejected. If it was moved then, the result is its earlier place.</source>
      <translation>Các thời điểm đo cuối của {names} đã bị loại. Nếu lúc đó máy thu bị di chuyển thì kết quả là vị trí trước đó.</translation>
    </message>
    <message>
      <source>{seconds:.0f} s in a row of {names} were rejected for lying apart from the rest. A wrong fix can also outlast the right one: log again, or check it against another receiver.</source>
      <translation>{seconds:.0f} giây liên tiếp của {names} bị loại vì lệch khỏi phần còn lại. Nghiệm sai cũng có thể kéo dài hơn nghiệm đúng: hãy đo lại hoặc đối chiếu với máy thu khác.</translation>
    </message>
    <message>
      <source>Receiver '{name}' was moved during its log, or held a wrong fix for long: by {size:.2f} m, from about {time} UTC. Select the epochs of one place, and run again on the selection.</source>
      <translation>Máy thu '{name}' bị di chuyển trong khi đo, hoặc giữ lời giải fixed sai trong thời gian dài: lệch {size:.2f} m, từ khoảng {time} UTC. Hãy chọn các thời điểm đo của một vị trí rồi chạy lại với phần đã chọn.</translation>
    </message>
    <message>
      <source>{names} is fixed for under two minutes, too short to average out sway and multipath.</source>
      <translation>{names} có lời giải fixed chưa tới hai phút, quá ngắn để khử dao động và đa đường dẫn bằng cách lấy trung bình.</translation>
    </message>
    <message>
      <source>{names} is fixed for only part of the time, so slow sway may not cancel between receivers.</source>
      <translation>{names} chỉ có lời giải fixed trong một phần thời gian, nên dao động chậm có thể không triệt tiêu giữa các máy thu.</translation>
    </message>
    <message>
      <source>The rest position of {names} is uncertain by more than 5 mm. Look at the sway for jumps, or log for longer.</source>
      <translation>Vị trí cân bằng của {names} có sai số trên 5 mm. Hãy xem dao động có bước nhảy không, hoặc đo lâu hơn.</translation>
    </message>
    <message>
      <source>The height of {names} is uncertain by more than 10 mm. Look at the log for jumps.</source>
      <translation>Độ cao của {names} có sai số trên 10 mm. Hãy tìm các bước nhảy trong tệp đo.</translation>
    </message>
    <message>
      <source>TIME, {time} UTC, is outside the log or in a gap. The fixed epochs run from {start} to {end} UTC; a time without a zone is read as UTC.</source>
      <translation>TIME, {time} UTC, nằm ngoài nhật ký đo hoặc trong khoảng gián đoạn. Các thời điểm đo có lời giải fixed kéo dài từ {start} đến {end} UTC; thời gian không ghi múi giờ được hiểu là UTC.</translation>
    </message>
    <message>
      <source>The sights do not fit the control points. Check their names, and that all are in one face.</source>
      <translation>Các tia ngắm không khớp với các điểm khống chế. Hãy kiểm tra tên điểm, và xem tất cả có đo ở cùng một vị trí bàn độ không.</translation>
    </message>
    <message>
      <source>The station is on or near the danger circle through the control points, where directions cannot place it. Measure two distances, or move the instrument.</source>
      <translation>Trạm máy nằm trên hoặc gần vòng tròn nguy hiểm đi qua các điểm khống chế, nơi không thể định vị chỉ bằng hướng đo. Hãy đo hai khoảng cách, hoặc dời máy.</translation>
    </message>
    <message>
      <source>The sights fit only as a mirror image. North and east are swapped in the control, or the circle reads anticlockwise.</source>
      <translation>Các tia ngắm chỉ khớp khi lấy đối xứng gương. Bắc và Đông của các điểm khống chế bị đảo, hoặc bàn độ đọc ngược chiều kim đồng hồ.</translation>
    </message>
    <message>
      <source>There are too few sights. A station needs directions to three points, or directions and distances to two.</source>
      <translation>Có quá ít tia ngắm. Trạm máy cần hướng tới ba điểm, hoặc hướng và khoảng cách tới hai điểm.</translation>
    </message>
    <message>
      <source>There is only one cycle, {names}. Merge at least two cycles into the layer, or choose the field that tells them apart.</source>
      <translation>Chỉ có một chu kỳ, {names}. Hãy gộp ít nhất hai chu kỳ vào lớp, hoặc chọn trường phân biệt các chu kỳ.</translation>
    </message>
    <message>
      <source>{names} occurs twice in cycle '{epoch}'. Rename or remove the repeat.</source>
      <translation>{names} xuất hiện hai lần trong chu kỳ '{epoch}'. Hãy đổi tên hoặc xóa điểm lặp.</translation>
    </message>
    <message>
      <source>the cycles</source>
      <translation>các chu kỳ</translation>
    </message>
    <message>
      <source>cycle '{epoch}'</source>
      <translation>chu kỳ '{epoch}'</translation>
    </message>
    <message>
      <source>No point of the base cycle '{epoch}' is in another cycle. A point must keep its name in every cycle.</source>
      <translation>Không điểm nào của chu kỳ gốc '{epoch}' có trong chu kỳ khác. Mỗi điểm phải giữ nguyên tên ở mọi chu kỳ.</translation>
    </message>
    <message>
      <source>COVARIANCE lacks the cycles {names}, and has {others}. Take it from the same adjustment as the points.</source>
      <translation>COVARIANCE thiếu các chu kỳ {names}, mà có {others}. Hãy lấy bảng từ cùng lần bình sai với các điểm.</translation>
    </message>
    <message>
      <source>COVARIANCE is geocentric, so the points need their CRS and ellipsoidal heights.</source>
      <translation>COVARIANCE ở hệ địa tâm, nên các điểm cần có hệ tọa độ và độ cao trắc địa.</translation>
    </message>
    <message>
      <source>COVARIANCE does not hold each coordinate of {names} once in cycle '{epoch}'. Take it from the same adjustment as the points.</source>
      <translation>COVARIANCE không chứa đúng một lần mỗi tọa độ của {names} ở chu kỳ '{epoch}'. Hãy lấy bảng từ cùng lần bình sai với các điểm.</translation>
    </message>
    <message>
      <source>A rotation or scale is found from the reference points. Name them in REFERENCE.</source>
      <translation>Góc xoay hoặc tỷ lệ được xác định từ các mốc cơ sở. Hãy nêu chúng ở REFERENCE.</translation>
    </message>
    <message>
      <source>Cycle '{epoch}' has none of the reference points. Measure them, or name others.</source>
      <translation>Chu kỳ '{epoch}' không có mốc cơ sở nào. Hãy đo các mốc đó, hoặc chỉ định mốc khác.</translation>
    </message>
    <message>
      <source>A rotation needs two reference points in plan, and cycle '{epoch}' has only {names}. Name more, or change MOTION.</source>
      <translation>Phép xoay cần hai mốc cơ sở có mặt bằng, mà chu kỳ '{epoch}' chỉ có {names}. Hãy nêu thêm mốc, hoặc đổi MOTION.</translation>
    </message>
    <message>
      <source>High-rise building</source>
      <translation>Nhà cao tầng</translation>
    </message>
    <message>
      <source>Chimney</source>
      <translation>Ống khói</translation>
    </message>
    <message>
      <source>Silo or tank</source>
      <translation>Silô hoặc bồn chứa</translation>
    </message>
    <message>
      <source>TV tower or mast</source>
      <translation>Tháp truyền hình hoặc cột ăng-ten</translation>
    </message>
    <message>
      <source>The points are far enough from the origin for their verticals to diverge: that adds up to {drift:.1f} mm to a lean. → Tick 'Each point on its own vertical' to remove it.</source>
      <translation>Các điểm ở xa điểm gốc tới mức các đường thẳng đứng của chúng tách xa nhau: độ nghiêng bị cộng thêm tới {drift:.1f} mm. → Hãy đánh dấu 'Mỗi điểm theo đường thẳng đứng riêng' để khử.</translation>
    </message>
    <message>
      <source>The geoid '{geoid}' does not cover {names}, or has no data there. Check its CRS and extent, or fit without it.</source>
      <translation>Geoid '{geoid}' không phủ tới {names}, hoặc không có dữ liệu ở đó. Hãy kiểm tra hệ tọa độ và phạm vi của geoid, hoặc khớp mà không dùng geoid.</translation>
    </message>
    <message>
      <source>The surface would have {cells:.0f} million cells, and the limit is {most}. Choose a larger CELL_SIZE (it is in metres) or a smaller EXTENT.</source>
      <translation>Mặt ζ sẽ có {cells:.0f} triệu ô, giới hạn là {most}. Hãy chọn CELL_SIZE lớn hơn (tính bằng mét) hoặc EXTENT nhỏ hơn.</translation>
    </message>
    <message>
      <source>A table of triangles was given, but another method. Choose Triangles, or remove the table.</source>
      <translation>Đã cho bảng tam giác nhưng lại chọn phương pháp khác. Hãy chọn Tam giác, hoặc bỏ bảng.</translation>
    </message>
    <message>
      <source>the control points</source>
      <translation>các điểm khống chế</translation>
    </message>
    <message>
      <source>The triangle {names} has no area. Correct the table of triangles.</source>
      <translation>Tam giác {names} có diện tích bằng 0. Hãy sửa bảng tam giác.</translation>
    </message>
    <message>
      <source>A blunder among {names} is a corner of a named triangle, and cannot be left out. Correct its height or the table of triangles.</source>
      <translation>Một điểm có sai số thô trong số {names} là đỉnh của tam giác đã chỉ định nên không thể loại. Hãy sửa độ cao của điểm hoặc bảng tam giác.</translation>
    </message>
    <message>
      <source>Flagged as blunders but still in the fit: {names}. → Correct or exclude them.</source>
      <translation>Bị đánh dấu là sai số thô nhưng vẫn tham gia tính toán: {names}. → Hãy sửa hoặc loại chúng.</translation>
    </message>
    <message>
      <source>The benchmarks stand in clusters, so each cluster was left out whole for its deviations.</source>
      <translation>Các mốc nằm thành cụm, nên mỗi cụm được bỏ ra trọn vẹn khi tính độ lệch.</translation>
    </message>
    <message>
      <source>Collocation was not tried: it takes at most {most} control points.</source>
      <translation>Không thử Collocation: phương pháp này nhận tối đa {most} điểm khống chế.</translation>
    </message>
    <message>
      <source>{method} needs at least {least} control points, and there are {count}. Level more points, withhold fewer, or choose a simpler method.</source>
      <translation>{method} cần ít nhất {least} điểm khống chế, hiện có {count}. Hãy đo thủy chuẩn thêm điểm, giảm số điểm kiểm tra, hoặc chọn phương pháp đơn giản hơn.</translation>
    </message>
    <message>
      <source>Collocation takes at most {most} control points, and there are {count}. Split the area, or choose another method.</source>
      <translation>Collocation nhận tối đa {most} điểm khống chế, hiện có {count}. Hãy chia nhỏ khu vực, hoặc chọn phương pháp khác.</translation>
    </message>
    <message>
      <source>The control points lie on a line, so the slope across it is unknown. Add one off the line.</source>
      <translation>Các điểm khống chế thẳng hàng nên không xác định được độ dốc ngang. Hãy thêm một điểm ngoài đường thẳng đó.</translation>
    </message>
    <message>
      <source>The model's terrain does not reach {names}. Fit it again with those points in the layer.</source>
      <translation>Địa hình của mô hình không phủ tới {names}. Hãy tính lại với các điểm đó trong lớp.</translation>
    </message>
    <message>
      <source>ζ is extrapolated at {names}, outside the control and up to {km:.2f} km from the nearest control point.</source>
      <translation>ζ được ngoại suy tại {names}, ngoài vùng khống chế và cách điểm khống chế gần nhất tới {km:.2f} km.</translation>
    </message>
    <message>
      <source>Without a model, ζ is taken as constant. At {distance:.0f} m from the benchmark, a typical slope of 10″ is {error:.0f} mm; sd_mm includes that. → Give a ζ model, or use EGM2008.</source>
      <translation>Không có mô hình nên ζ được coi là không đổi. Cách mốc {distance:.0f} m, độ dốc thường gặp 10″ gây ra {error:.0f} mm; sd_mm đã gồm phần này. → Hãy cho mô hình ζ, hoặc dùng EGM2008.</translation>
    </message>
    <message>
      <source>There are {count} candidates, and the limit is {most}. Choose a layer of fewer.</source>
      <translation>Có {count} điểm có thể đo, trong khi giới hạn là {most}. Hãy chọn lớp ít điểm hơn.</translation>
    </message>
    <message>
      <source>Every candidate is a control point of the model already. Choose other candidates.</source>
      <translation>Mọi điểm có thể đo đều đã là điểm khống chế của mô hình. Hãy chọn các điểm khác.</translation>
    </message>
    <message>
      <source>The control points lie along lines or a curve that leave this surface undetermined. Add points between them, or choose a simpler method.</source>
      <translation>Các điểm khống chế nằm dọc theo các đường thẳng hoặc một đường cong nên không xác định được mặt này. Hãy thêm điểm xen giữa, hoặc chọn phương pháp đơn giản hơn.</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Mặt phẳng</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>Mặt bậc hai</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Mặt bậc ba</translation>
    </message>
    <message>
      <source>Collocation</source>
      <translation>Collocation</translation>
    </message>
    <message>
      <source>Some points are thousands of kilometres from the control. Check their CRS.</source>
      <translation>Một số điểm cách vùng khống chế hàng nghìn kilômét. Hãy kiểm tra hệ tọa độ của chúng.</translation>
    </message>
    <message>
      <source>{names} cannot be a check point without a levelled height. Fill it in, or take it off the list.</source>
      <translation>{names} không thể là điểm kiểm tra khi thiếu độ cao thủy chuẩn. Hãy điền vào, hoặc bỏ khỏi danh sách.</translation>
    </message>
    <message>
      <source>At least 3 control points are needed, or 1 with a geoid, and there are {count}. A control point has both an ellipsoidal and a levelled height (or ζ), and is neither a check nor excluded.</source>
      <translation>Cần ít nhất 3 điểm khống chế, hoặc 1 điểm nếu có geoid, nhưng chỉ có {count}. Điểm khống chế có cả độ cao trắc địa và độ cao thủy chuẩn (hoặc ζ), không phải điểm kiểm tra và không bị loại.</translation>
    </message>
    <message>
      <source>{names} are at one place, but their ζ differ by {difference:.1f} mm. Remove one, or make it a check point.</source>
      <translation>{names} ở cùng một vị trí nhưng ζ chênh nhau {difference:.1f} mm. Hãy xóa một điểm, hoặc dùng nó làm điểm kiểm tra.</translation>
    </message>
    <message>
      <source>{names} repeats another control point, and counts once.</source>
      <translation>{names} lặp lại một điểm khống chế khác và chỉ được tính một lần.</translation>
    </message>
  </context>
</TS>
